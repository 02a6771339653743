package smalti.viewer.cli;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import smalti.tiles.pyramid.Preparation;
import smalti.viewer.dashboard.Dashboard;

/** {@code smalti prepare}. Picocli fills the fields. */
@Command(
        name = "prepare",
        description = "Build a source's sorted copies, overviews and pyramids in the cache, ahead of time.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"%nExample:", "  smalti prepare probe.ap.bin --high-pass 300"})
public final class PrepareCommand implements Runnable {
    private final Application application;
    private final Terminal terminal;

    @Parameters(paramLabel = "SOURCE", description = "A specification, a data file, or demo:NAME.")
    private String source = "";

    @Mixin
    private DashboardOptions options = new DashboardOptions();

    public PrepareCommand(Application application, Terminal terminal) {
        this.application = application;
        this.terminal = terminal;
    }

    @Override
    public void run() {
        try (Dashboard dashboard = options.open(application.source(source), terminal)) {
            List<Preparation> preparations = dashboard.preparations();
            if (preparations.isEmpty()) {
                terminal.say("nothing here needs preparing");
            }
            for (Preparation preparation : preparations) {
                boolean isDone = preparation.isDone();
                terminal.say((isDone ? "the cache already has " : "building ") + preparation.description());
                if (!isDone) {
                    terminal.runWithProgress(preparation::run);
                }
            }
        }
    }
}
