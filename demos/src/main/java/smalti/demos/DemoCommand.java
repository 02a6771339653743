package smalti.demos;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import smalti.demos.launcher.Demo;
import smalti.viewer.cli.Application;
import smalti.viewer.cli.Converters;
import smalti.viewer.cli.DashboardOptions;
import smalti.viewer.cli.Display;
import smalti.viewer.cli.Terminal;
import smalti.viewer.dashboard.Source;
import smalti.viewer.script.Script;

/** {@code smalti demo}. Picocli fills the fields. */
@Command(
        name = "demo",
        description = "Open a demo on synthetic data, or on yours. With no display, write NAME.png.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"%nExamples:", "  smalti demo gaia --rows 20m", "  smalti demo taxi --data trips.parquet"})
final class DemoCommand implements Runnable {
    private final Application application;
    private final Terminal terminal;

    @Parameters(
            paramLabel = "NAME",
            completionCandidates = Demo.Names.class,
            description = "One of: ${COMPLETION-CANDIDATES}.")
    private String name = "";

    @Option(
            names = "--rows",
            paramLabel = "N",
            converter = Converters.Rows.class,
            description = "How many rows to generate. Default: 5 million for most, or 10 seconds of neuron values.")
    private @Nullable Long rows;

    @Mixin
    private DashboardOptions options = new DashboardOptions();

    DemoCommand(Application application, Terminal terminal) {
        this.application = application;
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Demo demo = Demo.named(name);
        if (rows != null && !options.files().isEmpty()) {
            terminal.say("--rows has no effect with --data");
        }
        Source source = demo.source(rows == null ? OptionalLong.empty() : OptionalLong.of(rows));
        if (Display.isAvailable()) {
            options.show(Optional.of(source), application, terminal);
            return;
        }
        Path file = Path.of(demo.id() + ".png");
        options.render(source, new Script(List.of()), Optional.of(file), terminal)
                .ifPresent(picture -> terminal.out()
                        .println("There is no display, so the demo was written to " + file + " (" + picture + ")."));
    }
}
