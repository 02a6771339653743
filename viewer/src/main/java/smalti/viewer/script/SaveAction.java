package smalti.viewer.script;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import smalti.engine.error.SmaltiException;
import smalti.engine.table.UserFiles;
import smalti.viewer.dashboard.PaneBoard;
import smalti.viewer.workspace.WorkspaceFile;

/** {@code save FILE}: writes a table's panes as a workspace, or by the name's ending as a specification for Mosaic. */
final class SaveAction {
    private SaveAction() {}

    static Consumer<Stage> read(Step step) {
        step.expectArguments("FILE", 1);
        Path file = Path.of(step.arguments().get(0));
        boolean isForMosaic = file.toString().matches("(?is).*\\.ya?ml");
        if (!isForMosaic && !file.toString().endsWith(WorkspaceFile.ENDING)) {
            throw step.place()
                    .error("expected a name that ends in " + WorkspaceFile.ENDING + ", or for Mosaic in .yaml");
        }
        return stage -> {
            PaneBoard board = stage.dashboard()
                    .panes()
                    .orElseThrow(() -> new SmaltiException("only a table that is shown in panes can be saved"));
            stage.dashboard().refuseToOverwriteData(file);
            if (isForMosaic) {
                String text = board.forMosaic(loss -> stage.warn("for Mosaic: " + loss));
                UserFiles.writeAtomically(file, partial -> Files.writeString(partial, text));
            } else {
                WorkspaceFile.write(board.capture(), file);
            }
        };
    }
}
