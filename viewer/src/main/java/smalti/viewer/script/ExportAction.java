package smalti.viewer.script;

import java.nio.file.Path;
import java.util.function.Consumer;
import smalti.engine.db.WorkHandle;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.dashboard.Export;

/** {@code export PLOT FILE}. */
final class ExportAction {
    private ExportAction() {}

    static Consumer<Stage> read(Step step) {
        step.expectArguments("PLOT FILE", 2);
        Path file = Path.of(step.arguments().get(1));
        step.place().check(() -> Export.requireFormat(file));
        return stage -> {
            Dashboard dashboard = stage.dashboard();
            dashboard.exports().of(dashboard.plot(step.arguments().get(0))).writeTo(file, new WorkHandle());
        };
    }
}
