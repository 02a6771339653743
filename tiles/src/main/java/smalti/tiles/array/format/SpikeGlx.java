package smalti.tiles.array.format;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import smalti.engine.error.SmaltiException;
import smalti.engine.error.Spelling;
import smalti.tiles.array.storage.Layout;

/** A SpikeGLX recording: int16 samples in a {@code .bin}, described by the {@code .meta} beside it. */
public final class SpikeGlx {
    private SpikeGlx() {}

    /** A header, or samples that have one. */
    public static boolean recognises(Path file) {
        return Extents.hasExtension(file, "meta") || (hasName(file) && Files.isRegularFile(sibling(file, "meta")));
    }

    static boolean hasName(Path file) {
        return Extents.hasExtension(file, "bin");
    }

    /** The file of samples that belongs to a header. Any other file is its own. */
    static Path samplesOf(Path file) {
        return Extents.hasExtension(file, "meta") ? sibling(file, "bin") : file;
    }

    public static RecordingHeader read(Path file) {
        Path metaFile = hasName(file) ? sibling(file, "meta") : file;
        Path samples = samplesOf(file);
        SpikeGlxMeta meta = new SpikeGlxMeta(metaFile);
        int words = meta.counts("nSavedChans", 1)[0];
        if (words < 1 || words > Extents.MOST_CHANNELS) {
            throw meta.bad("nSavedChans must be between 1 and " + Extents.MOST_CHANNELS + ", not " + words);
        }
        Signals signals = signals(meta, words);
        if (!Files.exists(samples)) {
            throw new SmaltiException(
                    "the samples that " + metaFile + " describes are missing: there is no " + samples.getFileName()
                            + (Files.exists(sibling(file, "cbin")) ? " (decompress the .cbin first)" : ""));
        }
        List<String> notes = new ArrayList<>();
        Layout layout = Extents.ofRecording(samples, Dtype.INT16, words, notes);
        lengthNote(meta, samples).ifPresent(note -> {
            // The header tells why the file ends where it does, which replaces any guess.
            notes.clear();
            notes.add(note);
        });
        if (signals.gains().isEmpty()) {
            notes.add(
                    metaFile.getFileName() + " does not give the gain of its channels, so values are shown as stored");
        }
        List<Double> gains = IntStream.range(0, words)
                .mapToObj(word -> word >= signals.channels()
                        ? Double.NaN
                        : signals.gains().map(known -> known[word]).orElse(1.0))
                .toList();
        return new RecordingHeader(
                samples,
                layout,
                signals.rate(),
                gains,
                signals.gains().map(known -> RecordingHeader.MICROVOLTS),
                sites(meta, signals.channels(), notes),
                notes,
                List.of(samples, metaFile),
                meta.has("smaltiSynthetic"));
    }

    /** The analogue channels, which come before the sync and digital words. */
    private record Signals(int channels, double rate, Optional<double[]> gains) {}

    private static Signals signals(SpikeGlxMeta meta, int words) {
        String kind = meta.has("typeThis") ? meta.text("typeThis") : "imec";
        return switch (kind) {
            case "imec" -> {
                int[] saved = saved(meta, "snsApLfSy", 3, words);
                yield new Signals(
                        words - saved[2], meta.positive("imSampRate"), SpikeGlxGains.ofProbe(meta, saved[0], saved[1]));
            }
            case "nidq" -> {
                int[] saved = saved(meta, "snsMnMaXaDw", 4, words);
                yield new Signals(
                        words - saved[3],
                        meta.positive("niSampRate"),
                        SpikeGlxGains.ofCard(meta, saved[0], saved[1], saved[2]));
            }
            case "obx" -> {
                int[] saved = saved(meta, "snsXaDwSy", 3, words);
                yield new Signals(saved[0], meta.positive("obSampRate"), SpikeGlxGains.ofOneBox(meta, saved[0]));
            }
            default -> throw meta.bad(Spelling.unknown("typeThis", kind, List.of("imec", "nidq", "obx")));
        };
    }

    private static int[] saved(SpikeGlxMeta meta, String key, int kinds, int words) {
        int[] counts = meta.counts(key, kinds);
        if (Arrays.stream(counts).sum() != words) {
            throw meta.bad(key + " (" + meta.text(key) + ") does not add up to nSavedChans (" + words + ")");
        }
        return counts;
    }

    private static Optional<String> lengthNote(SpikeGlxMeta meta, Path samples) {
        String outcome = "; it is read up to its last whole sample";
        if (!meta.has("fileSizeBytes")) {
            return Optional.of(samples.getFileName() + " is unfinished: its header gives no length" + outcome);
        }
        long stated = (long) meta.number("fileSizeBytes", meta.text("fileSizeBytes"));
        long size = Extents.size(samples);
        return size == stated
                ? Optional.empty()
                : Optional.of(samples.getFileName() + (size < stated ? " is truncated" : " is too long") + ": it has "
                        + size + " bytes, and its header says " + stated + outcome);
    }

    private static List<Site> sites(SpikeGlxMeta meta, int channels, List<String> notes) {
        String key = meta.table("snsGeomMap").size() > 1 ? "snsGeomMap" : "snsShankMap";
        List<List<String>> entries = meta.table(key).stream().skip(1).toList();
        if (entries.isEmpty()) {
            return List.of();
        }
        boolean numeric = entries.stream()
                .allMatch(entry ->
                        entry.size() >= 3 && entry.stream().allMatch(field -> field.matches("-?\\d{1,9}(\\.\\d+)?")));
        if (entries.size() != channels || !numeric) {
            notes.add(key + " does not give a place for each of the " + channels
                    + " channels, so they are shown in file order");
            return List.of();
        }
        return entries.stream()
                .map(entry -> new Site(
                        meta.number(key, entry.get(0)), meta.number(key, entry.get(2)), meta.number(key, entry.get(1))))
                .toList();
    }

    private static Path sibling(Path file, String extension) {
        String name = String.valueOf(file.getFileName());
        return file.resolveSibling(name.substring(0, name.lastIndexOf('.') + 1) + extension);
    }
}
