package smalti.viewer.cli;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import smalti.engine.error.SmaltiException;
import smalti.engine.rows.ReadOption;
import smalti.engine.rows.ReadOptions;
import smalti.tiles.array.ArrayOptions;

/** The options that say how to read a file that does not say it itself. Picocli fills the fields. */
final class FormatOptions {
    @Option(names = "--channels", paramLabel = "N", description = "A flat binary recording's interleaved channels.")
    private @Nullable Integer channels;

    @Option(names = "--rate", paramLabel = "HZ", description = "Its samples per second.")
    private @Nullable Double rate;

    @Option(names = "--dtype", paramLabel = "TYPE", description = "Its sample type. Default: int16.")
    private @Nullable String dtype;

    @Option(names = "--stream", paramLabel = "NAME", description = "Which stream of an Open Ephys recording.")
    private @Nullable String stream;

    private ReadOptions tables = ReadOptions.NONE;

    /** Adds an option for each way of reading a table. */
    @CommandLine.Spec
    void addTableOptions(CommandLine.Model.CommandSpec command) {
        for (ReadOption option : ReadOption.values()) {
            command.addOption(CommandLine.Model.OptionSpec.builder("--" + option.id())
                    .paramLabel(option.form())
                    .description(option.help())
                    .type(String.class)
                    .converters(value -> take(option, value))
                    .build());
        }
    }

    ReadOptions tables() {
        return tables;
    }

    private String take(ReadOption option, String value) {
        try {
            tables = tables.with(option, value);
            return value;
        } catch (SmaltiException wrong) {
            throw new CommandLine.TypeConversionException(SmaltiException.describe(wrong));
        }
    }

    ArrayOptions arrays() {
        return new ArrayOptions(
                channels == null ? OptionalInt.empty() : OptionalInt.of(channels),
                rate == null ? OptionalDouble.empty() : OptionalDouble.of(rate),
                Optional.ofNullable(dtype),
                Optional.ofNullable(stream));
    }
}
