package smalti.demos.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import smalti.engine.Engine;
import smalti.engine.coordinator.Report;
import smalti.engine.coordinator.Settings;
import smalti.viewer.cli.DashboardOptions;
import smalti.viewer.cli.Terminal;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.dashboard.RendererChoice;
import smalti.viewer.dashboard.Source;
import smalti.viewer.plot.MarkStatus;
import smalti.viewer.script.Stage;

/** Opens one source again and again, as the command line asks. For the benchmark's thread. */
final class Opener {
    private static final Path STATUS = Path.of("/proc/self/status");

    private static final long POLL_NANOS = 5_000_000;

    private final Source source;
    private final DashboardOptions options;
    private final Terminal terminal;
    private final RendererChoice renderers;

    Opener(Source source, DashboardOptions options, Terminal terminal) {
        this.source = source;
        this.options = options;
        this.terminal = terminal;
        this.renderers = options.renderers(terminal);
    }

    /**
     * Runs a benchmark on the dashboard with its first views in place, and notes how long those took. OpenGL, DuckDB and Arrow
     * are loaded before that, as the peer's libraries are, and count as the start.
     */
    void measure(
            Findings findings, boolean isInteractive, UnaryOperator<Settings> settings, Consumer<Stage> benchmark) {
        findings.put("renderer", renderers.name());
        Engine.loadLibraries();
        findings.put("start_ms", (double) ManagementFactory.getRuntimeMXBean().getUptime());
        long start = System.nanoTime();
        open(options.open(source, isInteractive, terminal), settings, stage -> {
            findings.put("load_ms", Math.rint(Report.millisSince(start)));
            findings.put("first_ms", Math.rint(Timings.millisOf(() -> {
                stage.dashboard().request();
                if (isInteractive) {
                    awaitSomeData(stage.dashboard());
                    findings.put("partial_ms", Math.rint(Report.millisSince(start)));
                }
                stage.settle();
            })));
            benchmark.accept(stage);
        });
    }

    /** With no data asked for yet, and with no log, which would overwrite the measured run's. */
    void reopen(UnaryOperator<Settings> settings, Consumer<Stage> use) {
        options.stopLogging();
        open(options.open(source, terminal), settings, use);
    }

    private static void awaitSomeData(Dashboard dashboard) {
        while (dashboard.plots().stream()
                .flatMap(plot -> plot.marks().stream())
                .anyMatch(mark -> mark.status() instanceof MarkStatus.Loading)) {
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    /** What a script prints is dropped, to leave standard output to the findings. */
    private void open(Dashboard dashboard, UnaryOperator<Settings> settings, Consumer<Stage> use) {
        Terminal mute = new Terminal(new PrintWriter(Writer.nullWriter()), terminal.err());
        try (dashboard;
                Stage stage = options.stage(dashboard, renderers, mute)) {
            dashboard.coordinator().settings().change(settings);
            use.accept(stage);
        }
    }

    /** The most memory that this process has held so far, which only Linux tells. */
    void notePeakMemory(Findings findings) {
        try {
            Files.readAllLines(STATUS, StandardCharsets.ISO_8859_1).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")))
                    .forEach(kilobytes -> findings.put("peak_rss_mb", Math.rint(kilobytes / 1024)));
        } catch (IOException elsewhere) {
            terminal.say("this system does not tell a process's peak memory");
        }
    }

    void say(String message) {
        terminal.say(message);
    }
}
