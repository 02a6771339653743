package smalti.tiles.array.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import smalti.engine.error.SmaltiException;
import smalti.engine.error.Spelling;
import smalti.engine.table.UserFiles;
import smalti.tiles.array.storage.Layout;

/** Interleaved samples with no header, described by the user. */
public final class FlatBinary {
    private FlatBinary() {}

    public static boolean hasName(Path file) {
        return Extents.hasExtension(file, "bin", "dat", "raw");
    }

    public static RecordingHeader read(Path file, OptionalInt channels, OptionalDouble rate, Optional<String> dtype) {
        UserFiles.requireFile(file);
        if (channels.isEmpty() || rate.isEmpty()) {
            String missing =
                    rate.isPresent() ? "--channels" : channels.isPresent() ? "--rate" : "--channels and --rate";
            throw new SmaltiException("to read " + file + " as flat binary, give " + missing
                    + (SpikeGlx.hasName(file) ? ", or put its SpikeGLX .meta beside it" : ""));
        }
        int count = channels.getAsInt();
        if (count < 1 || count > Extents.MOST_CHANNELS) {
            throw new SmaltiException("--channels must be between 1 and " + Extents.MOST_CHANNELS + ", not " + count);
        }
        if (rate.getAsDouble() <= 0 || !Double.isFinite(rate.getAsDouble())) {
            throw new SmaltiException(
                    "--rate must be a positive number of samples a second, not " + rate.getAsDouble());
        }
        Dtype type = dtype.map(FlatBinary::dtype).orElse(Dtype.INT16);
        List<String> notes = new ArrayList<>();
        Layout layout = Extents.ofRecording(file, type, count, notes);
        notes.add("the gain of a flat binary file is unknown, so values are shown as stored");
        return new RecordingHeader(
                file,
                layout,
                rate.getAsDouble(),
                Collections.nCopies(count, 1.0),
                Optional.empty(),
                List.of(),
                notes,
                List.of(file),
                false);
    }

    private static Dtype dtype(String name) {
        return Dtype.parse(name)
                .orElseThrow(() -> new SmaltiException(Spelling.unknown("--dtype", name, Dtype.names())));
    }
}
