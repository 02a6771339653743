package smalti.viewer.cli;

import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code smalti view}. Picocli fills the fields. */
@Command(
        name = "view",
        description = "Open a specification or a data file in a window.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"%nExample:", "  smalti view sky.yaml --data gaia=all-stars.parquet"})
public final class ViewCommand implements Runnable {
    private final Application application;
    private final Terminal terminal;

    @Parameters(paramLabel = "SOURCE", description = "A specification, a data file, or demo:NAME.")
    private String source = "";

    @Mixin
    private DashboardOptions options = new DashboardOptions();

    public ViewCommand(Application application, Terminal terminal) {
        this.application = application;
        this.terminal = terminal;
    }

    @Override
    public void run() {
        options.show(Optional.of(application.source(source)), application, terminal);
    }
}
