package smalti.viewer.shell;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.dashboard.DashboardPicture;
import smalti.viewer.dashboard.Exports;
import smalti.viewer.dashboard.OpenOptions;
import smalti.viewer.dashboard.Source;
import smalti.viewer.paint.Theme;

/** The window, which shows one of three things: the home page, a source being opened, or a dashboard. */
public final class Shell {
    private final JFrame frame = new JFrame("Smalti");
    private final CompletableFuture<@Nullable Void> closed;
    private final WindowOptions options;
    private final Function<Shell, JComponent> home;
    private final Menus menus;

    /** Opens and closes dashboards, one at a time, so that two never hold their memory together. */
    private final ExecutorService loader = Executors.newSingleThreadExecutor(work -> new Thread(work, "smalti-loader"));

    private Theme theme;

    /** Cancelled when the source that is being opened or shown is left, so that late news of it is ignored. */
    private WorkHandle current = new WorkHandle();

    private @Nullable DashboardPage page;

    /** How much wider the window was made for the inspector. */
    private int widening;

    private Shell(WindowOptions options, Function<Shell, JComponent> home, CompletableFuture<@Nullable Void> closed) {
        this.options = options;
        this.home = home;
        this.closed = closed;
        this.theme = options.theme();
        this.menus = new Menus(this, frame);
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
                    Appearance.install(options.theme(), options.scale());
                    Shell shell = new Shell(options, home, closed);
                    first.ifPresentOrElse(source -> shell.load(source, options.opening(), true), shell::showHome);
                    WindowSize.start(shell.frame);
                    shell.frame.setVisible(true);
                },
                SwingUtilities::invokeLater);
        return shown.thenCompose(done -> closed);
    }

    /** Opens a source in place of what is shown, with some tables' files replaced. A failure is told in a dialog. */
    public void open(Source source, Map<String, Path> files) {
        load(source, options.opening().forOtherSource(files), false);
    }

    /** Asks for a specification or a data file, and opens it. */
    public void openFile() {
        Dialogs.chooseSource(frame).ifPresent(file -> open(Source.ofFile(file), Map.of()));
    }

    public Optional<Path> chooseData(String title) {
        return Dialogs.chooseData(frame, title);
    }

    public Theme theme() {
        return theme;
    }

    void setTheme(Theme next) {
        theme = next;
        Appearance.change(next);
        page().ifPresent(shown -> shown.dashboard().setTheme(next));
    }

    Optional<DashboardPage> page() {
        return Optional.ofNullable(page);
    }

    void showHome() {
        leave();
        show(home.apply(this), "Smalti");
    }

    void savePicture() {
        page().ifPresent(shown -> Dialogs.choosePicture(frame).ifPresent(file -> {
            BufferedImage image = shown.toImage();
            inBackground(() -> DashboardPicture.writePng(image, file));
        }));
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

    /** The loader does the writing, so a dashboard that is closed meanwhile stays open until its export is whole. */
    void exportRows() {
        page().ifPresent(shown -> {
            if (shown.exportProgress().isRunning()) {
                Dialogs.error(frame, "Export Selected Rows", "Another export is still running.");
                return;
            }
            Exports exports = shown.dashboard().exports();
            Dialogs.choosePlot(frame, exports.distinctAmong(shown.dashboard().plots()))
                    .map(exports::of)
                    .ifPresent(export -> Dialogs.chooseExport(frame)
                            .ifPresent(
                                    file -> inBackground(shown.exportProgress().begin(export, file))));
        });
    }

    private void undoWidening() {
        if (widening > 0) {
            WindowSize.widen(frame, -widening);
            widening = 0;
        }
    }

    void quit() {
        quit(() -> closed.complete(null));
    }

    private void quit(Runnable afterwards) {
        leave();
        frame.dispose();
        loader.execute(afterwards);
        loader.shutdown();
    }

    private void load(Source source, OpenOptions how, boolean isFirst) {
        leave();
        WorkHandle handle = new WorkHandle();
        current = handle;
        LoadingPage waiting = new LoadingPage(source.label(), handle, this::showHome);
        show(waiting, source.label() + " – Smalti");
        Consumer<Throwable> fail = failure -> fail(failure, source, handle, isFirst);
        loader.execute(() -> {
            try {
                Dashboard dashboard = Dashboard.open(source, how, handle, waiting::announce);
                String renderer = rendererFor(dashboard);
                SwingUtilities.invokeLater(() -> arrive(dashboard, renderer, handle, isFirst, fail));
            } catch (RuntimeException | OutOfMemoryError failure) {
                SwingUtilities.invokeLater(() -> fail.accept(failure));
            }
        });
    }

    /** Asked last, so that OpenGL starts while the files are opened. */
    private String rendererFor(Dashboard dashboard) {
        try {
            return options.renderers().name();
        } catch (SmaltiException unavailable) {
            dashboard.close();
            throw unavailable;
        }
    }

    private void arrive(
            Dashboard dashboard, String renderer, WorkHandle handle, boolean isFirst, Consumer<Throwable> fail) {
        if (handle.isCancelled()) {
            new Thread(dashboard::close, "smalti-closer").start();
            return;
        }
        dashboard.setTheme(theme);
        DashboardPage shown = new DashboardPage(dashboard, options.renderers(), renderer, this::showHome, fail);
        page = shown;
        show(shown, dashboard.spec().title() + " – Smalti");
        if (isFirst) {
            WindowSize.fit(frame, shown.canvas(), dashboard.naturalSize(), options.size());
        }
    }

    private void fail(Throwable failure, Source source, WorkHandle handle, boolean isFirst) {
        if (handle.isCancelled()) {
            return;
        }
        if (isFirst) {
            quit(() -> closed.completeExceptionally(failure));
        } else {
            showHome();
            Dialogs.error(frame, "Cannot open " + source.label(), SmaltiException.describe(failure));
        }
    }

    /** Stops whatever is being opened or shown. */
    private void leave() {
        current.cancel();
        undoWidening();
        page().ifPresent(shown -> inBackground(shown.dashboard()::close));
        page = null;
    }

    private void show(JComponent content, String title) {
        frame.setTitle(title);
        frame.setContentPane(content);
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
