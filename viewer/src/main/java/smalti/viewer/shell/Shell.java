package smalti.viewer.shell;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.awt.image.BufferedImage;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;
import smalti.engine.db.Threads;
import smalti.engine.error.SmaltiException;
import smalti.engine.table.Location;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.dashboard.Source;
import smalti.viewer.paint.Theme;
import smalti.viewer.workbench.Workbench;
import smalti.viewer.workspace.Workspace;

/** The window, which shows one of three things: the home page, a source being opened, or a dashboard. */
public final class Shell {
    private static final long PATIENCE_MILLIS = 400;

    private final JFrame frame = new JFrame("Smalti");
    private final CompletableFuture<@Nullable Void> closed;
    private final WindowOptions options;
    private final Function<Shell, JComponent> home;
    private final Opener opener;
    private final Menus menus;
    private final Editing editing;
    private final Workbench workbench;
    private final WorkspaceFiles workspaceFiles;

    /** Holds the page, and beside it the editor, which keeps the focus while pages come and go. */
    private final JPanel root = new JPanel(new BorderLayout());

    /** Opens and closes dashboards, one at a time. */
    private final ExecutorService loader = Executors.newSingleThreadExecutor(work -> new Thread(work, "smalti-loader"));

    private Theme theme;

    private @Nullable DashboardPage page;

    private @Nullable JComponent content;

    /** How much wider the window was made for the inspector, and for the editor. */
    private int widening;

    private int editorWidening;

    private Shell(WindowOptions options, Function<Shell, JComponent> home, CompletableFuture<@Nullable Void> closed) {
        this.options = options;
        this.home = home;
        this.closed = closed;
        this.theme = options.theme();
        this.opener = new Opener(this, frame, options.renderers(), loader);
        this.editing = new Editing(frame, opener, this::inBackground);
        editing.setTheme(theme);
        this.workbench = new Workbench(this::rearrange, message -> Dialogs.error(frame, "Panes", message));
        this.workspaceFiles = new WorkspaceFiles(frame, workbench, this::inBackground);
        frame.setContentPane(root);
        this.menus = new Menus(this, opener, frame);
        frame.setTransferHandler(new FileDrop(this::open, why -> Dialogs.error(frame, "Smalti", why)));
        frame.setIconImages(Logo.icons());
        frame.setJMenuBar(menus.bar());
        frame.setMinimumSize(UIScale.scale(new Dimension(560, 400)));
        frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                quit();
            }
        });
    }

    /**
     * Opens a window, from any thread. The result completes when it is closed. If {@code first} cannot be opened, the
     * window closes and the result fails with the cause, so that a command can report it.
     */
    public static CompletableFuture<@Nullable Void> start(
            WindowOptions options, Function<Shell, JComponent> home, Optional<Source> first) {
        CompletableFuture<@Nullable Void> closed = new CompletableFuture<>();
        options.renderers().warmUp();
        CompletableFuture<@Nullable Void> shown = CompletableFuture.runAsync(
                () -> {
                    Threads.forbidQueries();
                    Appearance.install(options.theme(), options.scale());
                    Shell shell = new Shell(options, home, closed);
                    first.ifPresentOrElse(
                            source -> shell.opener.openFirst(new Opener.Request(source, options.opening())),
                            shell::showHome);
                    WindowSize.start(shell.frame);
                    options.memory().ifPresent(memory -> memory.restoreSize(shell.frame));
                    shell.frame.setVisible(true);
                },
                SwingUtilities::invokeLater);
        return shown.thenCompose(done -> closed);
    }

    /** Opens a source in place of what is shown, with some tables' files replaced. A failure is told in a dialog. */
    public void open(Source source, Map<String, Location> files) {
        if (mayLeave()) {
            opener.open(new Opener.Request(source, options.opening().forOtherSource(files)));
        }
    }

    void open(Location location) {
        open(Source.of(location), Map.of());
    }

    /** Asks for a specification or a data file, and opens it. */
    public void openFile() {
        Dialogs.chooseSource(frame).map(Location::of).ifPresent(this::open);
    }

    public Optional<Location> chooseData(String title) {
        return Dialogs.chooseData(frame, title).map(Location::of);
    }

    public Theme theme() {
        return theme;
    }

    void setTheme(Theme next) {
        theme = next;
        Appearance.change(next);
        options.memory().ifPresent(memory -> memory.rememberTheme(next));
        editing.setTheme(next);
        Optional.ofNullable(page).ifPresent(shown -> shown.dashboard().setTheme(next));
    }

    /** Empty also while another source is being opened. */
    Optional<DashboardPage> page() {
        return Optional.ofNullable(page).filter(shown -> !shown.isCovered());
    }

    Editing editing() {
        return editing;
    }

    void toggleEditor() {
        SidePanel panel = editing.panel();
        root.add(panel, BorderLayout.EAST);
        panel.setVisible(!panel.isVisible());
        editorWidening =
                Math.max(0, WindowSize.widen(frame, panel.isVisible() ? panel.wantedWidth() : -editorWidening));
        frame.revalidate();
        if (panel.isVisible()) {
            editing.focus();
        }
    }

    /** The dashboard that was last right stays. */
    void showInEditor(Throwable failure) {
        editing.failed(failure);
        if (!editing.isOpen()) {
            toggleEditor();
        }
    }

    Workbench workbench() {
        return workbench;
    }

    PageErrands errands() {
        return new PageErrands(frame, this::inBackground);
    }

    WorkspaceFiles workspaceFiles() {
        return workspaceFiles;
    }

    void toggleOutline() {
        workbench.outline().setVisible(!workbench.outline().isVisible());
        frame.revalidate();
    }

    private void rearrange(Workspace next) {
        if (editing.mayDiscard()) {
            opener.rearrange(next);
        } else {
            workbench.failed();
        }
    }

    private boolean mayLeave() {
        return editing.mayDiscard() && (page == null || workspaceFiles.mayLeave(page.dashboard()));
    }

    void closeDashboard() {
        if (mayLeave()) {
            showHome();
        }
    }

    void showHome() {
        leave();
        show(home.apply(this), "Smalti");
    }

    void toggleInspector() {
        page().map(DashboardPage::inspector).ifPresent(inspector -> {
            inspector.setVisible(!inspector.isVisible());
            if (inspector.isVisible()) {
                widening = WindowSize.widen(frame, inspector.wantedWidth());
            } else {
                undoWidening();
            }
            frame.revalidate();
        });
    }

    private void undoWidening() {
        if (widening > 0) {
            WindowSize.widen(frame, -widening);
            widening = 0;
        }
    }

    void quit() {
        if (mayLeave()) {
            quit(() -> closed.complete(null));
        }
    }

    void quitWith(Throwable failure) {
        quit(() -> closed.completeExceptionally(failure));
    }

    private void quit(Runnable afterwards) {
        options.memory().ifPresent(memory -> memory.rememberSize(frame, widening + editorWidening));
        // Once what the user has asked for is written, work that is slow to stop is not waited for.
        loader.execute(() -> CompletableFuture.delayedExecutor(PATIENCE_MILLIS, TimeUnit.MILLISECONDS)
                .execute(afterwards));
        leave();
        frame.dispose();
        loader.execute(afterwards);
        loader.shutdown();
    }

    /** Shows that a source is being opened. Returns the dashboard that stays behind that. */
    Optional<Dashboard> waitFor(LoadingPage waiting, String title) {
        Optional<DashboardPage> behind = Optional.ofNullable(page);
        behind.ifPresent(shown -> shown.cover(Optional.of(waiting)));
        show(behind.isPresent() ? behind.get() : waiting, title + " – Smalti");
        return behind.map(DashboardPage::dashboard);
    }

    /** Goes back to what was shown before. */
    void stopWaiting() {
        if (page == null) {
            showHome();
        } else {
            page.cover(Optional.empty());
            show(page, page.dashboard().spec().title() + " – Smalti");
        }
    }

    void show(DashboardPage next, boolean fitsWindow, boolean fades) {
        double zoom = UIScale.getUserScaleFactor();
        Optional<BufferedImage> before = page().filter(unused -> fades).map(shown -> shown.toImage(zoom));
        closePage();
        page = next;
        next.dashboard().setTheme(theme);
        workbench.attach(next.dashboard(), next.canvas(), zoom, before);
        next.onResize(workbench::layOut);
        showOutline(next.dashboard().panes().isPresent());
        show(next, next.dashboard().spec().title() + " – Smalti");
        if (fitsWindow
                && (options.size().isPresent()
                        || options.memory().filter(WindowMemory::hasSize).isEmpty())) {
            WindowSize.fit(frame, next.canvas(), next.dashboard().naturalSize(), options.size())
                    .ifPresent(size -> options.memory().ifPresent(memory -> memory.noteOwnSize(size)));
        }
    }

    /** Stops whatever is being opened or shown. */
    private void leave() {
        opener.cancel();
        closePage();
        editing.forget();
        workbench.detach();
        showOutline(false);
        if (editing.isOpen()) {
            toggleEditor();
        }
    }

    private void showOutline(boolean isWanted) {
        JComponent outline = workbench.outline();
        if (!isWanted) {
            root.remove(outline);
        } else if (outline.getParent() == null) {
            // The theme may have changed while it was away.
            SwingUtilities.updateComponentTreeUI(outline);
            root.add(outline, BorderLayout.WEST);
        }
    }

    private void closePage() {
        undoWidening();
        Optional.ofNullable(page).ifPresent(shown -> inBackground(shown.dashboard()::close));
        page = null;
    }

    private void show(JComponent next, String title) {
        frame.setTitle(title);
        if (!next.equals(content)) {
            Optional.ofNullable(content).ifPresent(root::remove);
            content = next;
            root.add(next, BorderLayout.CENTER);
        }
        menus.update();
        frame.revalidate();
        frame.repaint();
    }

    private void inBackground(Runnable work) {
        loader.execute(() -> {
            try {
                work.run();
            } catch (SmaltiException failure) {
                SwingUtilities.invokeLater(() -> Dialogs.error(frame, "Smalti", SmaltiException.describe(failure)));
            }
        });
    }
}
