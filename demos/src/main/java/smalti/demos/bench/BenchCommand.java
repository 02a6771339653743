package smalti.demos.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import smalti.engine.error.SmaltiException;
import smalti.engine.error.Spelling;
import smalti.tiles.array.ArrayFiles;
import smalti.tiles.array.ArrayOptions;
import smalti.viewer.cli.Converters;
import smalti.viewer.cli.Terminal;

/** {@code smalti bench}. Picocli fills the fields. */
@Command(
        name = "bench",
        description = "Run a benchmark on synthetic data, which it writes to the temporary folder and removes.",
        sortOptions = false,
        footer = {"%nExample:", "  smalti bench pan --rows 50m --stride 5"})
public final class BenchCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(paramLabel = "SCENARIO", description = "pan")
    private String scenario = "";

    @Option(
            names = "--rows",
            paramLabel = "N",
            converter = Converters.Rows.class,
            description = "How many values to generate. Default: ${DEFAULT-VALUE}.")
    private long rows = 5_000_000;

    @Option(
            names = "--data",
            paramLabel = "FILE",
            description = "The recording for the first picture, frames and memory.")
    private @Nullable Path data;

    @Option(
            names = "--stride",
            paramLabel = "K",
            converter = Converters.Rows.class,
            description = "Take one Kth of the steps and frames.")
    private long stride = 1;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean printsJson;

    public BenchCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        if (!scenario.equals("pan")) {
            throw new SmaltiException(Spelling.unknown("scenario", scenario, List.of("pan")));
        }
        PanBench bench = new PanBench(rows, (int) Math.min(Integer.MAX_VALUE, stride), terminal);
        Optional<Path> recording = Optional.ofNullable(data);
        recording.ifPresent(file -> ArrayFiles.open(file, ArrayOptions.NONE).close());
        try {
            Path scratch = Files.createTempDirectory("smalti-bench");
            // On exit rather than in a finally block, which Ctrl-C would skip.
            Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(scratch)));
            Findings findings = bench.run(recording, scratch);
            (printsJson ? Stream.of(findings.toJson()) : findings.toLines("")).forEach(terminal.out()::println);
        } catch (IOException failure) {
            throw SmaltiException.of("cannot run the benchmark", failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void delete(Path folder) {
        try (Stream<Path> contents = Files.walk(folder)) {
            for (Path file : contents.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException failure) {
            terminal.say("cannot remove " + folder);
        }
    }
}
