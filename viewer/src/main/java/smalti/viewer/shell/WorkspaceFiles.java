package smalti.viewer.shell;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.swing.JFrame;
import javax.swing.JOptionPane;
import org.apache.commons.lang3.StringUtils;
import smalti.engine.error.SmaltiException;
import smalti.engine.table.Location;
import smalti.engine.table.UserFiles;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.spec.Nodes;
import smalti.viewer.workbench.Workbench;
import smalti.viewer.workspace.Workspace;
import smalti.viewer.workspace.WorkspaceFile;

/** Saves and exports the panes that the window shows, and knows whether they have changed since. Owned by the Swing thread. */
final class WorkspaceFiles {
    private final JFrame frame;
    private final Workbench workbench;
    private final Consumer<Runnable> background;
    private Optional<Path> file = Optional.empty();

    /** As it was opened or last saved. */
    private Optional<Workspace> stored = Optional.empty();

    WorkspaceFiles(JFrame frame, Workbench workbench, Consumer<Runnable> background) {
        this.frame = frame;
        this.workbench = workbench;
        this.background = background;
    }

    /** Another source is shown, which the workbench has taken up. */
    void begin(Optional<Path> own) {
        file = own;
        stored = workbench.current();
    }

    /** Zooms and brushes count as changes only once there is a file that holds some. */
    boolean isChanged() {
        Function<Workspace, Object> essence = workspace -> List.of(
                workspace.panes(),
                file.isPresent() ? Nodes.write(Nodes.of(workspace.states()).mapping()) : "");
        return workbench.current().isPresent()
                && !workbench.current().map(essence).equals(stored.map(essence));
    }

    /** Offers to save what has changed. Returns false if the user wants to stay, or it could not be saved. */
    boolean mayLeave(Dashboard dashboard) {
        if (!isChanged()) {
            return true;
        }
        Object[] answers = {"Save", "Discard", "Cancel"};
        int answer = JOptionPane.showOptionDialog(
                frame,
                "The workspace has changes that are not saved.",
                "Smalti",
                JOptionPane.DEFAULT_OPTION,
                JOptionPane.QUESTION_MESSAGE,
                null,
                answers,
                answers[0]);
        return answer == 1 || (answer == 0 && save(dashboard, false));
    }

    /** Waits for the few kilobytes to be written, since leaving hangs on that. Returns whether they were. */
    boolean save(Dashboard dashboard, boolean asksForName) {
        Optional<Path> target = file.filter(unused -> !asksForName).or(() -> Dialogs.chooseWorkspace(frame));
        try {
            target.ifPresent(own -> {
                Workspace now = workbench.current().orElseThrow();
                dashboard.refuseToOverwriteData(own);
                WorkspaceFile.write(now, own);
                file = target;
                stored = Optional.of(now);
                background.accept(() -> RecentFiles.add(Location.of(own)));
            });
            return target.isPresent();
        } catch (SmaltiException failure) {
            Dialogs.error(frame, "Save Workspace", SmaltiException.describe(failure));
            return false;
        }
    }

    void exportForMosaic(Dashboard dashboard) {
        Dialogs.chooseSpecification(frame).ifPresent(target -> {
            List<String> losses = new ArrayList<>();
            String text = dashboard.panes().orElseThrow().forMosaic(losses::add);
            background.accept(() -> {
                dashboard.refuseToOverwriteData(target);
                UserFiles.writeAtomically(target, partial -> Files.writeString(partial, text));
            });
            if (!losses.isEmpty()) {
                Dialogs.inform(
                        frame,
                        "What Mosaic Cannot Express",
                        losses.stream().map(StringUtils::capitalize).collect(Collectors.joining(".\n", "", ".")));
            }
        });
    }
}
