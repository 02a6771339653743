package smalti.tiles.array.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import smalti.engine.error.SmaltiException;
import smalti.engine.error.Spelling;
import smalti.tiles.array.storage.Layout;

/** One continuous stream of a recording in Open Ephys's binary format. */
public final class OpenEphys {
    private static final Pattern SYNC_NAME = Pattern.compile("(?i)(.*[_ -])?SYNC\\d*");
    private static final int MOST_LISTED = 6;

    private OpenEphys() {}

    public static boolean recognises(Path path) {
        return !OpenEphysFolders.headersOf(path).isEmpty();
    }

    public static RecordingHeader read(Path path, Optional<String> wanted) {
        Path header = onlyHeader(path);
        List<Oebin.Continuous> streams = Oebin.streams(header);
        if (streams.isEmpty()) {
            throw Oebin.bad(header, "it lists no continuous stream");
        }
        Optional<String> ownFolder = Optional.of(path)
                .filter(file -> file.endsWith("continuous.dat"))
                .map(file -> file.toAbsolutePath().normalize().getParent())
                .map(folder -> String.valueOf(folder.getFileName()));
        Oebin.Continuous stream =
                wanted.or(() -> ownFolder).map(name -> named(name, streams)).orElse(streams.get(0));
        check(header, stream);
        List<String> notes = new ArrayList<>();
        if (streams.size() > 1) {
            String others = streams.stream()
                    .filter(other -> !other.equals(stream))
                    .map(Oebin.Continuous::folder)
                    .collect(Collectors.joining(", "));
            notes.add("showing the stream " + stream.folder() + "; choose another with --stream: " + others);
        }
        Path samples =
                header.resolveSibling("continuous").resolve(stream.folder()).resolve("continuous.dat");
        Layout layout = Extents.ofRecording(samples, Dtype.INT16, (int) stream.channelCount(), notes);
        List<Oebin.Channel> channels = stream.channels();
        boolean known = !channels.isEmpty()
                && channels.stream().allMatch(channel -> isSync(channel) || Double.isFinite(microvolts(channel)));
        if (!known) {
            notes.add(header.getFileName()
                    + " does not give every channel's gain in volts, so values are shown as stored");
        }
        List<Double> gains = channels.isEmpty()
                ? Collections.nCopies(layout.lanes(), 1.0)
                : channels.stream()
                        .map(channel -> isSync(channel) ? Double.NaN : known ? microvolts(channel) : 1)
                        .toList();
        Optional<String> unit = known ? Optional.of(RecordingHeader.MICROVOLTS) : Optional.empty();
        return new RecordingHeader(
                samples, layout, stream.rate(), gains, unit, List.of(), notes, List.of(samples, header), false);
    }

    private static Path onlyHeader(Path path) {
        List<Path> headers = OpenEphysFolders.headersOf(path);
        if (headers.size() != 1) {
            String listed = headers.stream()
                    .limit(MOST_LISTED)
                    .map(header -> String.valueOf(header.getParent()))
                    .collect(Collectors.joining(", "));
            throw new SmaltiException(path + " holds " + headers.size() + " Open Ephys recordings; open one of them: "
                    + listed + (headers.size() > MOST_LISTED ? ", ..." : ""));
        }
        return headers.get(0);
    }

    private static Oebin.Continuous named(String name, List<Oebin.Continuous> streams) {
        List<Oebin.Continuous> matches = streams.stream()
                .filter(stream -> stream.folder().equals(name) || stream.name().equals(name))
                .toList();
        if (matches.isEmpty()) {
            throw new SmaltiException(Spelling.unknown(
                    "stream",
                    name,
                    streams.stream().map(Oebin.Continuous::folder).toList()));
        }
        if (matches.size() > 1) {
            throw new SmaltiException("several streams are called \"" + name + "\"; give --stream one of: "
                    + matches.stream().map(Oebin.Continuous::folder).collect(Collectors.joining(", ")));
        }
        return matches.get(0);
    }

    private static void check(Path header, Oebin.Continuous stream) {
        double count = stream.channelCount();
        if (stream.folder().isEmpty() || stream.folder().chars().anyMatch(Character::isISOControl)) {
            throw Oebin.bad(header, "a stream has no usable folder_name");
        }
        if (stream.rate() <= 0 || !Double.isFinite(stream.rate())) {
            throw Oebin.bad(header, stream.folder() + " needs a positive sample_rate");
        }
        if (count != Math.rint(count) || count < 1 || count > Extents.MOST_CHANNELS) {
            throw Oebin.bad(header, stream.folder() + " needs a num_channels between 1 and " + Extents.MOST_CHANNELS);
        }
        if (!stream.channels().isEmpty() && stream.channels().size() != count) {
            throw Oebin.bad(
                    header,
                    stream.folder() + " lists " + stream.channels().size() + " channels, but num_channels is "
                            + (int) count);
        }
    }

    /** An analogue input that a user has called "sync" has a gain of its own, and is kept. */
    private static boolean isSync(Oebin.Channel channel) {
        return SYNC_NAME.matcher(channel.name()).matches()
                && (channel.bitVolts() == 1 || channel.name().matches("(AP|LFP)_SYNC"));
    }

    /** Where no unit is named, {@code bit_volts} is in volts for an ADC input and in microvolts for an electrode. */
    private static double microvolts(Oebin.Channel channel) {
        double perUnit = switch (channel.units()) {
            case "uV", "µV", "μV" -> 1;
            case "mV" -> 1e3;
            case "V" -> 1e6;
            case "" -> channel.name().contains("ADC") ? 1e6 : 1;
            default -> Double.NaN;
        };
        return channel.bitVolts() == 0 ? Double.NaN : channel.bitVolts() * perUnit;
    }
}
