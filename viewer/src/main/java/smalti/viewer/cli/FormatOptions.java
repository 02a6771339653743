package smalti.viewer.cli;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import smalti.tiles.array.ArrayOptions;

/** The options that say how to read a recording whose file does not. Picocli fills the fields. */
final class FormatOptions {
    @Option(names = "--channels", paramLabel = "N", description = "A flat binary recording's interleaved channels.")
    private @Nullable Integer channels;

    @Option(names = "--rate", paramLabel = "HZ", description = "Its samples per second.")
    private @Nullable Double rate;

    @Option(names = "--dtype", paramLabel = "TYPE", description = "Its sample type. Default: int16.")
    private @Nullable String dtype;

    @Option(names = "--stream", paramLabel = "NAME", description = "Which stream of an Open Ephys recording.")
    private @Nullable String stream;

    ArrayOptions toOptions() {
        return new ArrayOptions(
                channels == null ? OptionalInt.empty() : OptionalInt.of(channels),
                rate == null ? OptionalDouble.empty() : OptionalDouble.of(rate),
                Optional.ofNullable(dtype),
                Optional.ofNullable(stream));
    }
}
