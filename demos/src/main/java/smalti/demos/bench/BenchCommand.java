package smalti.demos.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import smalti.demos.data.DataSet;
import smalti.demos.launcher.Demo;
import smalti.engine.error.SmaltiException;
import smalti.engine.error.Spelling;
import smalti.engine.table.Location;
import smalti.tiles.array.ArrayFiles;
import smalti.tiles.array.ArrayOptions;
import smalti.viewer.axis.Figures;
import smalti.viewer.cli.Application;
import smalti.viewer.cli.Converters;
import smalti.viewer.cli.DashboardOptions;
import smalti.viewer.cli.Terminal;
import smalti.viewer.script.Script;
import smalti.viewer.script.Step;

/** {@code smalti bench}. Picocli fills the fields. */
@Command(
        name = "bench",
        description =
                "Run a benchmark, or time a script. With no --data, a scenario runs on synthetic data, which it writes to the temporary folder and removes.",
        sortOptions = false,
        customSynopsis = {
            "smalti bench SCENARIO [--data FILE | --rows N] [--stride K] [--json] [OPTIONS]",
            "       smalti bench --script FILE SOURCE [--json] [OPTIONS]"
        },
        footer = {
            "%nExamples:",
            "  smalti bench gaia --rows 10m",
            "  smalti bench pan --rows 50m --stride 5",
            "  smalti bench --script tour.txt dashboard.yaml"
        })
public final class BenchCommand implements Runnable {
    private static final String PAN = "pan";
    private static final String CLUSTERS = "clusters";
    private static final Set<String> OPTIONS_OF_PAN = Set.of("--rows", "--data", "--stride", "--json");
    private static final Set<String> OPTIONS_OF_SCENARIOS = Set.of("--rows", "--stride", "--prepared");

    private final Application application;
    private final Terminal terminal;

    @Spec
    private CommandSpec command = CommandSpec.create();

    @Parameters(
            paramLabel = "SCENARIO|SOURCE",
            description =
                    "gaia, taxi, flights, airlines, property, pan or clusters. With --script, the source to run it on.")
    private String subject = "";

    @Option(
            names = "--rows",
            paramLabel = "N",
            converter = Converters.Rows.class,
            description = "How many rows to generate. Default: ${DEFAULT-VALUE}, and twice that for clusters.")
    private long rows = 5_000_000;

    @Option(
            names = "--stride",
            paramLabel = "K",
            converter = Converters.Rows.class,
            description = "Take one Kth of the steps, jumps and frames.")
    private long stride = 1;

    @Option(names = "--prepared", description = "Build from the tables that 'smalti prepare' has stored.")
    private boolean usesStoredTables;

    @Option(names = "--script", paramLabel = "FILE", description = "Time the actions in this file.")
    private @Nullable Path script;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean printsJson;

    @Mixin
    private DashboardOptions options = new DashboardOptions();

    public BenchCommand(Application application, Terminal terminal) {
        this.application = application;
        this.terminal = terminal;
    }

    @Override
    public void run() {
        try {
            Findings findings = script != null
                    ? timeScript(script)
                    : subject.equals(PAN) ? pan() : subject.equals(CLUSTERS) ? clusters() : sweep();
            (printsJson ? List.of(findings.toJson()) : findings.toTable()).forEach(terminal.out()::println);
        } catch (IOException failure) {
            throw SmaltiException.of("cannot run the benchmark", failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private Findings timeScript(Path file) {
        refuse(OPTIONS_OF_SCENARIOS::contains, "--script");
        List<Step> steps = Step.ofScript(file);
        if (steps.isEmpty()) {
            throw new SmaltiException(file + " holds no actions");
        }
        return ScriptBench.run(new Opener(application.source(subject), options, terminal), new Script(steps));
    }

    private Findings pan() throws IOException, InterruptedException {
        refuse(option -> !OPTIONS_OF_PAN.contains(option), "the scenario pan");
        Optional<Path> recording = givenFile().map(file -> Path.of(file.text()));
        recording.ifPresent(file -> ArrayFiles.open(file, ArrayOptions.NONE).close());
        return new PanBench(rows, stride(), terminal).run(recording, ScratchFolder.create(terminal));
    }

    private Findings clusters() throws IOException {
        refuse(option -> !OPTIONS_OF_PAN.contains(option) || option.equals("--data"), "the scenario clusters");
        return ClustersBench.run(
                command.commandLine().getParseResult().hasMatchedOption("--rows") ? rows : 2 * rows,
                stride(),
                terminal);
    }

    private Findings sweep() throws IOException {
        if (!Scenario.NAMES.contains(subject)) {
            List<String> all = Stream.concat(Scenario.NAMES.stream(), Stream.of(PAN, CLUSTERS))
                    .toList();
            throw new SmaltiException(Spelling.unknown("scenario", subject, all)
                    + (Files.exists(Path.of(subject)) ? "; to time a file, give it with --data or --script" : ""));
        }
        Optional<Location> given = givenFile();
        refuse((given.isPresent() ? "--rows" : "--prepared")::equals, given.isPresent() ? "--data" : "generated data");
        Location file = given.isPresent() ? given.get() : Location.of(generate());
        Opener opener = new Opener(new Scenario(subject, file), options, terminal);
        return new BrushBench(subject, opener, stride(), usesStoredTables).run();
    }

    private Path generate() throws IOException {
        Path file = ScratchFolder.create(terminal).resolve(subject + ".parquet");
        terminal.say("generating " + Figures.rows(rows) + " of synthetic data");
        terminal.runWithProgress(
                handle -> Demo.named(subject).data().write(rows, DataSet.DEFAULT_SEED, Optional.empty(), file, handle));
        return file;
    }

    private Optional<Location> givenFile() {
        return options.files().values().stream().findFirst();
    }

    private int stride() {
        return (int) Math.min(Integer.MAX_VALUE, stride);
    }

    private void refuse(Predicate<String> isOutOfPlace, String context) {
        CommandLine line = command.commandLine();
        for (OptionSpec option : line.getParseResult().matchedOptions()) {
            if (isOutOfPlace.test(option.longestName())) {
                throw new CommandLine.ParameterException(line, option.longestName() + " does not go with " + context);
            }
        }
    }
}
