package smalti.viewer.shell;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import smalti.engine.table.Location;
import smalti.engine.table.UserFiles;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.editor.Editor;
import smalti.viewer.editor.FileWatch;
import smalti.viewer.paint.Theme;
import smalti.viewer.spec.DashboardSpec;
import smalti.viewer.spec.SpecWriter;

/**
 * Keeps the editor, the specification's file and the dashboard in step. An edit is applied to the dashboard at once, and
 * to the file only when it is saved. Owned by the Swing thread.
 */
final class Editing {
    private final JFrame frame;
    private final Opener opener;
    private final Consumer<Runnable> background;
    private @Nullable Editor editor;
    private @Nullable SidePanel panel;
    private Optional<FileWatch> watch = Optional.empty();

    /** Empty for a dashboard that has none yet, such as a demo. */
    private Optional<Path> file = Optional.empty();

    private Location source = new Location("");

    /** As it was opened, saved, or last found in its file. */
    private Supplier<String> stored = () -> "";

    private List<String> warnings = List.of();
    private Theme theme = Theme.LIGHT;

    /** Whether the editor tells of a change on disk, in place of how its text stands. */
    private boolean isInConflict;

    Editing(JFrame frame, Opener opener, Consumer<Runnable> background) {
        this.frame = frame;
        this.opener = opener;
        this.background = background;
    }

    boolean isOpen() {
        return panel != null && panel.isVisible();
    }

    /** Made when it is first wanted, since its classes take a while to load. */
    SidePanel panel() {
        if (panel == null) {
            editor = new Editor(this::apply, this::save, () -> load(stored.get()));
            editor.setTheme(theme);
            panel = new SidePanel(editor);
            panel.setVisible(false);
            fill();
        }
        return panel;
    }

    void focus() {
        editor().ifPresent(Editor::focus);
    }

    void setTheme(Theme next) {
        theme = next;
        editor().ifPresent(own -> own.setTheme(next));
    }

    /** Another source is shown, or the same one was read again. */
    void begin(Dashboard dashboard) {
        end();
        DashboardSpec spec = dashboard.spec();
        String text = spec.document().text();
        file = dashboard.file();
        source = spec.document().source();
        stored = file.isPresent() ? () -> text : () -> SpecWriter.write(spec);
        warnings = dashboard.warnings();
        startWatching();
        fill();
    }

    private void end() {
        watch.ifPresent(FileWatch::close);
        watch = Optional.empty();
    }

    /** The dashboard has taken up the text. */
    void applied(Dashboard dashboard) {
        warnings = dashboard.warnings();
        editor().filter(own -> own.text().equals(dashboard.spec().document().text()))
                .ifPresent(own -> own.showApplied(warnings));
    }

    void failed(Throwable failure) {
        panel();
        editor().ifPresent(own -> own.showFailure(failure));
    }

    /** Asks whether edits that are not saved may go. */
    boolean mayDiscard() {
        return !isEdited() || Dialogs.confirm(frame, "The specification has edits that are not saved. Discard them?");
    }

    /** Nothing is shown any more. */
    void forget() {
        end();
        file = Optional.empty();
        stored = () -> "";
        fill();
    }

    private boolean isEdited() {
        return editor().filter(own -> !own.text().equals(stored.get())).isPresent();
    }

    private void fill() {
        editor().ifPresent(own -> {
            own.show(source, stored.get());
            own.showApplied(warnings);
            showTitle();
        });
    }

    private void load(String text) {
        editor().ifPresent(own -> own.show(source, text));
        apply(text);
    }

    private void apply(String text) {
        showTitle();
        opener.edit(source, text, file);
    }

    private void startWatching() {
        watch = file.map(own -> new FileWatch(own, text -> SwingUtilities.invokeLater(() -> foundOnDisk(own, text))));
    }

    private void foundOnDisk(Path own, String text) {
        if (watch.isEmpty() || !file.equals(Optional.of(own)) || text.equals(stored.get())) {
            return;
        }
        boolean wasEdited = isEdited();
        stored = () -> text;
        isInConflict = wasEdited;
        if (wasEdited) {
            showTitle();
            editor().filter(unused -> isEdited())
                    .ifPresent(open -> open.say(
                            "The file has changed on disk. Revert takes that, and Save replaces it with this text.",
                            true));
        } else {
            load(text);
        }
    }

    private void save() {
        String text = editor().orElseThrow().text();
        file.or(() -> Dialogs.chooseSpecification(frame))
                .ifPresent(target -> background.accept(() -> {
                    UserFiles.writeAtomically(target, partial -> Files.writeString(partial, text));
                    SwingUtilities.invokeLater(() -> {
                        end();
                        file = Optional.of(target);
                        stored = () -> text;
                        startWatching();
                        if (isInConflict) {
                            isInConflict = false;
                            apply(text);
                        }
                        showTitle();
                    });
                }));
    }

    private void showTitle() {
        editor().ifPresent(own -> own.setTitle(
                file.map(path -> String.valueOf(path.getFileName())).orElse("Specification")
                        + (isEdited() ? " (edited)" : "")));
    }

    private Optional<Editor> editor() {
        return Optional.ofNullable(editor);
    }
}
