package smalti.demos;

import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.swing.JComponent;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import smalti.demos.bench.BenchCommand;
import smalti.demos.launcher.Demo;
import smalti.demos.launcher.Launcher;
import smalti.engine.Engine;
import smalti.viewer.cli.Application;
import smalti.viewer.cli.CacheCommand;
import smalti.viewer.cli.Cli;
import smalti.viewer.cli.DashboardOptions;
import smalti.viewer.cli.InspectCommand;
import smalti.viewer.cli.PrepareCommand;
import smalti.viewer.cli.RenderCommand;
import smalti.viewer.cli.Terminal;
import smalti.viewer.cli.ViewCommand;
import smalti.viewer.dashboard.Source;
import smalti.viewer.shell.Shell;

/** The command {@code smalti}. With no arguments it opens the launcher. */
@Command(
        name = "smalti",
        description = "Pan and cross-filter huge rasters. With no command, opens the launcher.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        footer = {"%nExamples:", "  smalti demo gaia", "  smalti view trips.csv", "  smalti render --help"},
        versionProvider = Main.Version.class)
public final class Main implements Runnable, Application {
    private final Terminal terminal;

    private Main(Terminal terminal) {
        this.terminal = terminal;
    }

    public static void main(String[] arguments) {
        forgoUnsafeWarning();
        CompletableFuture<?> libraries = seemsToOpenATable(arguments)
                ? CompletableFuture.runAsync(
                        Engine::loadLibraries, work -> new Thread(work, "smalti-libraries").start())
                : CompletableFuture.completedFuture(arguments);
        int status = execute(Terminal.standard(), arguments);
        // Exiting while a library loads could crash. A failure to load it is told by whoever needed it.
        libraries.handle((loaded, failure) -> status).join();
        System.exit(status);
    }

    /**
     * Arrow's allocator uses sun.misc.Unsafe, of which Java 24 and later warn once. The option that allows it cannot stand in a
     * manifest, and Java 17 would refuse it. So the warning is noted as given.
     */
    private static void forgoUnsafeWarning() {
        try {
            Field isGiven = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
            isGiven.setAccessible(true);
            isGiven.setBoolean(null, true);
        } catch (ReflectiveOperationException | InaccessibleObjectException otherJava) {
            // It has no such warning, or will give it.
        }
    }

    /** A guess, so that the database can start while the command line is read. A recording has no use for it. */
    private static boolean seemsToOpenATable(String[] arguments) {
        return Stream.of(arguments).anyMatch(word -> word.matches(".*\\.(yaml|parquet|e?csv|tsv|vot|jsonl?)(\\.gz)?"));
    }

    static int execute(Terminal terminal, String... arguments) {
        return Cli.run(commands(terminal), terminal, arguments);
    }

    static CommandLine commands(Terminal terminal) {
        Main main = new Main(terminal);
        return new CommandLine(main)
                .addSubcommand(new DemoCommand(main, terminal))
                .addSubcommand(new ViewCommand(main, terminal))
                .addSubcommand(new RenderCommand(main, terminal))
                .addSubcommand(new InspectCommand(terminal))
                .addSubcommand(new GenerateCommand(terminal))
                .addSubcommand(new PrepareCommand(main, terminal))
                .addSubcommand(new BenchCommand(main, terminal))
                .addSubcommand(new CacheCommand(terminal));
    }

    @Override
    public void run() {
        new DashboardOptions().show(Optional.empty(), this, terminal);
    }

    @Override
    public Source demo(String name) {
        return Demo.named(name).source(OptionalLong.empty());
    }

    @Override
    public JComponent home(Shell shell) {
        return new Launcher(shell);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "smalti "
                        + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }
}
