package smalti.viewer.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import smalti.engine.coordinator.Report;
import smalti.engine.coordinator.Route;
import smalti.engine.table.CacheFolder;
import smalti.tiles.pyramid.Preparation;
import smalti.viewer.axis.Figures;
import smalti.viewer.dashboard.Dashboard;

/** {@code smalti prepare}. Picocli fills the fields. */
@Command(
        name = "prepare",
        description = "Build a source's pre-aggregated tables, sorted copies, clusters and pyramids ahead of time.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"%nExample:", "  smalti prepare probe.ap.bin --high-pass 300"})
public final class PrepareCommand implements Runnable {
    private final Application application;
    private final Terminal terminal;

    @Parameters(paramLabel = "SOURCE", description = "A specification, a data file, or demo:NAME.")
    private String source = "";

    @Option(
            names = "--tables-only",
            description = "Build no sorted copies or pyramids, which serve only panning and zooming.")
    private boolean buildsTablesOnly;

    @Mixin
    private DashboardOptions options = new DashboardOptions();

    public PrepareCommand(Application application, Terminal terminal) {
        this.application = application;
        this.terminal = terminal;
    }

    @Override
    public void run() {
        try (Dashboard dashboard = options.open(application.source(source), terminal)) {
            List<Preparation> preparations = buildsTablesOnly ? List.of() : dashboard.preparations();

            for (Preparation preparation : preparations) {
                boolean isDone = preparation.isDone();
                terminal.say((isDone ? "the cache already has " : "building ") + preparation.description());
                if (!isDone) {
                    terminal.runWithProgress(preparation::run);
                }
            }
            if (buildTables(dashboard) == 0 && preparations.isEmpty()) {
                terminal.say("there was nothing to build");
            }
        }
    }

    /** Activates each interactor alone, as the pointer would. Returns how many tables were not in the cache yet. */
    private int buildTables(Dashboard dashboard) {
        List<Runnable> activations = new ArrayList<>();
        dashboard
                .plots()
                .forEach(plot -> plot.interactors()
                        .forEach(interactor -> activations.add(() -> interactor.activate(plot.frame()))));
        dashboard.controls().all().forEach(control -> activations.add(control::activate));
        if (activations.isEmpty()) {
            return 0;
        }
        AtomicInteger built = new AtomicInteger();
        dashboard.onReport(report -> {
            if (report.kind() == Report.Kind.BUILD) {
                built.incrementAndGet();
                terminal.say("built a table of " + Figures.rows(report.rows()) + " for " + report.client());
            }
        });

        // Said here, since the coordinator would quietly keep the tables in memory.
        CacheFolder.requireWritable();
        // The first views are of no use here, so they come by the fastest route.
        dashboard
                .coordinator()
                .settings()
                .change(now -> now.withFastest(Route.CUBE).withCaching(true));
        dashboard.request();
        dashboard.settle();
        dashboard.coordinator().settings().change(now -> now.withFastest(Route.TABLE));
        for (Runnable activation : activations) {
            activation.run();
            dashboard.settle();
        }
        return built.get();
    }
}
