package smalti.demos;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import smalti.demos.data.DataSet;
import smalti.demos.launcher.Demo;
import smalti.demos.launcher.DemoData;
import smalti.viewer.cli.Converters;
import smalti.viewer.cli.Terminal;

/** {@code smalti generate}. Picocli fills the fields. */
@Command(
        name = "generate",
        description = "Write a demo's synthetic data to a file.",
        sortOptions = false,
        footer = {"%nExample:", "  smalti generate gaia --rows 100m --from sample.parquet -o stars.parquet"})
final class GenerateCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "NAME",
            completionCandidates = Demo.Names.class,
            description = "One of: ${COMPLETION-CANDIDATES}.")
    private String name = "";

    @Option(
            names = "--rows",
            required = true,
            paramLabel = "N",
            converter = Converters.Rows.class,
            description = "How many rows, such as 5000000 or 5m.")
    private long rows;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "A .parquet or .csv file. For neuron, also a SpikeGLX .bin.")
    private Path output = Path.of("");

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "The same seed gives the same rows. Default: ${DEFAULT-VALUE}.")
    private long seed = DataSet.DEFAULT_SEED;

    @Option(names = "--from", paramLabel = "SAMPLE", description = "Resample this real file with jitter instead.")
    private @Nullable Path sample;

    GenerateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        DemoData data = Demo.named(name).data();
        terminal.runWithProgress(handle -> data.write(rows, seed, Optional.ofNullable(sample), output, handle));
        terminal.say("wrote " + data.describe(rows) + " of synthetic data to " + output);
    }
}
