package smalti.viewer.shell;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.JFrame;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.rows.ReadOption;
import smalti.engine.table.Location;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.dashboard.OpenOptions;
import smalti.viewer.dashboard.PaneBoard;
import smalti.viewer.dashboard.RendererChoice;
import smalti.viewer.dashboard.Source;
import smalti.viewer.geo.SkyChoice;
import smalti.viewer.workspace.Workspace;

/**
 * Opens sources for the window, one at a time. The dashboard on show stays until the next is ready, so a failure or a
 * change of mind loses nothing. Owned by the Swing thread.
 */
final class Opener {
    /** A source and how it is opened. */
    record Request(Source source, OpenOptions how) {}

    private enum Kind {
        FIRST,
        OTHER,
        /** What is shown, read again. */
        SAME,
        /** What is shown, from another text. It stays in view meanwhile, and the editor hears of a failure. */
        EDITED,
        /** The same table in other panes. What is shown stays in view meanwhile. */
        REARRANGED
    }

    private final Shell shell;
    private final JFrame frame;
    private final RendererChoice renderers;
    private final Executor loader;

    /** Cancelled when what is being opened is given up, so that late news of it is ignored. */
    private WorkHandle pending = new WorkHandle();

    private Optional<Request> shown = Optional.empty();

    Opener(Shell shell, JFrame frame, RendererChoice renderers, Executor loader) {
        this.shell = shell;
        this.frame = frame;
        this.renderers = renderers;
        this.loader = loader;
    }

    /** For the source of the command line, whose failure ends the program. */
    void openFirst(Request request) {
        load(request, Kind.FIRST);
    }

    void open(Request request) {
        load(request, Kind.OTHER);
    }

    /** Opens what is shown once more, and keeps its views and brushes. */
    void reopen(UnaryOperator<OpenOptions> change) {
        shown.ifPresent(request -> load(
                new Request(
                        // Until they are edited, panes are chosen anew if the table now has other columns.
                        shell.workbench()
                                .current()
                                .filter(unused -> shell.workbench().canUndo()
                                        || shell.workbench().canRedo())
                                .map(Source::of)
                                .orElse(request.source()),
                        change.apply(request.how()
                                .again(request.how().reading(), request.how().maps()))),
                Kind.SAME));
    }

    /** Shows the same source from another text, and keeps its views and brushes. */
    void edit(Location source, String text, Optional<Path> file) {
        shown.ifPresent(request -> {
            OpenOptions how = request.how();
            // A text that Smalti spelt out names the files that are shown, so these need no replacing.
            load(
                    new Request(
                            Source.edited(request.source(), source, text),
                            (file.isPresent() ? how : how.withFiles(Map.of())).again(how.reading(), how.maps())),
                    Kind.EDITED);
        });
    }

    /** Shows a workspace in place of the one that it is an edit of. It names its own data, reading and maps. */
    void rearrange(Workspace next) {
        shown.ifPresent(request -> load(
                new Request(Source.of(next), request.how().withFiles(Map.of()).again(next.reading(), SkyChoice.NONE)),
                Kind.REARRANGED));
    }

    void askReadingOptions() {
        shown.flatMap(request -> ReadingDialog.ask(frame, request.how().reading()))
                .ifPresent(reading -> reopen(how -> how.again(reading, how.maps())));
    }

    void cancel() {
        pending.cancel();
    }

    private void load(Request request, Kind kind) {
        cancel();
        WorkHandle handle = new WorkHandle();
        pending = handle;
        LoadingPage waiting = new LoadingPage(labelOf(request), handle, this::giveUp);
        Optional<Dashboard> earlier = kind == Kind.REARRANGED
                ? Optional.empty()
                : kind == Kind.EDITED
                        ? shell.page().map(DashboardPage::dashboard)
                        : shell.waitFor(waiting, labelOf(request)).filter(unused -> kind == Kind.SAME);
        loader.execute(() -> {
            try {
                Dashboard dashboard =
                        Dashboard.open(request.source(), request.how(), earlier, handle, waiting::announce);
                String renderer = rendererFor(dashboard);
                request.source().location().ifPresent(RecentFiles::add);
                SwingUtilities.invokeLater(() -> {
                    if (handle.isCancelled()) {
                        new Thread(dashboard::close, "smalti-closer").start();
                    } else {
                        earlier.ifPresent(dashboard::adopt);
                        arrive(dashboard, renderer, request, kind);
                    }
                });
            } catch (RuntimeException | OutOfMemoryError failure) {
                SwingUtilities.invokeLater(() -> {
                    if (!handle.isCancelled()) {
                        fail(failure, request, kind);
                    }
                });
            }
        });
    }

    /** Asked last, so that OpenGL starts while the files are opened. */
    private String rendererFor(Dashboard dashboard) {
        try {
            return renderers.name();
        } catch (SmaltiException unavailable) {
            dashboard.close();
            throw unavailable;
        }
    }

    private void arrive(Dashboard dashboard, String renderer, Request request, Kind kind) {
        shown = Optional.of(request);
        Consumer<Throwable> cannotShow = failure -> {
            if (shell.page().map(DashboardPage::dashboard).equals(Optional.of(dashboard))) {
                if (kind != Kind.EDITED && kind != Kind.REARRANGED) {
                    shell.showHome();
                }
                fail(failure, request, kind);
            }
        };
        if (kind == Kind.FIRST || kind == Kind.OTHER) {
            shell.workbench().startAfresh();
        }
        shell.show(
                new DashboardPage(
                        dashboard, renderers, renderer, shell::closeDashboard, cannotShow, () -> showNotes(dashboard)),
                kind == Kind.FIRST,
                kind == Kind.REARRANGED);
        if (kind == Kind.FIRST || kind == Kind.OTHER) {
            shell.workspaceFiles().begin(dashboard.panes().flatMap(PaneBoard::file));
        }
        if (request.source().isEdited()) {
            shell.editing().applied(dashboard);
        } else {
            shell.editing().begin(dashboard);
        }
    }

    void showNotes(Dashboard dashboard) {
        if (Dialogs.offerOptions(frame, "Notes", String.join("\n\n", dashboard.notes()), JOptionPane.PLAIN_MESSAGE)) {
            askReadingOptions();
        }
    }

    private void giveUp() {
        cancel();
        shell.stopWaiting();
    }

    private void fail(Throwable failure, Request request, Kind kind) {
        if (kind == Kind.FIRST) {
            shell.quitWith(failure);
            return;
        }
        if (kind == Kind.EDITED) {
            shell.showInEditor(failure);
            return;
        }
        if (kind == Kind.REARRANGED) {
            shell.workbench().failed();
        }
        giveUp();
        String title = "Cannot open " + labelOf(request);
        String message = SmaltiException.describe(failure);
        if (Stream.of(ReadOption.values()).noneMatch(option -> message.contains("--" + option.id()))) {
            Dialogs.error(frame, title, message);
        } else if (Dialogs.offerOptions(frame, title, message, JOptionPane.ERROR_MESSAGE)) {
            ReadingDialog.ask(frame, request.how().reading())
                    .ifPresent(reading -> load(
                            new Request(
                                    request.source(),
                                    request.how().again(reading, request.how().maps())),
                            kind));
        }
    }

    private static String labelOf(Request request) {
        return request.source().label();
    }
}
