package smalti.viewer.shell;

import static smalti.viewer.shell.Hand.await;
import static smalti.viewer.shell.Hand.onSwing;

import java.awt.AWTException;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Container;
import java.awt.Frame;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import smalti.viewer.Samples;
import smalti.viewer.dashboard.OpenOptions;
import smalti.viewer.dashboard.RendererChoice;
import smalti.viewer.dashboard.Source;
import smalti.viewer.paint.Theme;
import smalti.viewer.plot.MarkStatus;
import smalti.viewer.plot.Plot;
import smalti.viewer.plot.PlotFrame;

/** Opens a real window for each test, and works its pointer and menus. */
abstract class WindowFixture {
    @TempDir
    Path folder;

    Hand hand;
    CompletableFuture<Void> closed;
    OpenOptions opening = OpenOptions.standard(true);
    Optional<WindowMemory> memory = Optional.empty();
    JFrame frame;
    DashboardPage page;
    final JLabel home = new JLabel("home");

    void start(Source source, double scale) throws AWTException {
        hand = new Hand();
        RendererChoice gl = new RendererChoice(Optional.of(RendererChoice.Kind.GL), warning -> {});
        closed = Shell.start(
                new WindowOptions(Theme.DARK, Optional.empty(), Optional.of(scale), gl, opening, memory),
                shell -> home,
                Optional.of(source));
        frame = onSwing(() -> (JFrame) Stream.of(Frame.getFrames())
                .filter(Frame::isShowing)
                .findFirst()
                .orElse(null));
    }

    void open(double scale) throws AWTException {
        open(Samples.write(folder, Samples.CROSSFILTER), scale);
    }

    void open(Path file, double scale) throws AWTException {
        open(Source.ofFile(file), scale);
    }

    void open(Source source, double scale) throws AWTException {
        start(source, scale);
        await(() -> content(frame) instanceof DashboardPage);
        page = (DashboardPage) content(frame);
        await(() -> page.dashboard().plots().stream()
                .flatMap(plot -> plot.statuses().stream())
                .allMatch(MarkStatus.Ready.class::isInstance));
        settle();
    }

    @AfterEach
    void close() {
        hand.close();
        if (frame != null && frame.isDisplayable()) {
            SwingUtilities.invokeLater(() -> frame.dispatchEvent(new WindowEvent(frame, WindowEvent.WINDOW_CLOSING)));
            await(() -> !frame.isDisplayable() || dialog().isPresent());
            if (onSwing(() -> dialog().isPresent())) {
                answer("Discard");
            }
            closed.join();
        }
    }

    void settle() {
        page.dashboard().settle();
    }

    Plot plot(String name) {
        return page.dashboard().plot(name);
    }

    Point onScreen(String name, double x, double y) {
        return onSwing(() -> {
            Point origin = page.canvas().getLocationOnScreen();
            double zoom = (double) page.canvas().getWidth() / page.dashboard().size().width;
            PlotFrame plotFrame = plot(name).frame();
            origin.translate((int) Math.round(plotFrame.x().toPixel(x) * zoom), (int)
                    Math.round(plotFrame.y().toPixel(y) * zoom));
            return origin;
        });
    }

    void moveTo(Point point) {
        hand.moveTo(point);
        settle();
    }

    void drag(Point from, Point to) {
        moveTo(from);
        hand.press();
        for (int step = 1; step <= 4; step++) {
            moveTo(new Point(from.x + (to.x - from.x) * step / 4, from.y + (to.y - from.y) * step / 4));
        }
        hand.release();
        settle();
    }

    int[] pixelsOf(Rectangle area) {
        return hand.robot.createScreenCapture(area).getRGB(0, 0, area.width, area.height, null, 0, area.width);
    }

    static Stream<Component> descendants(Component component) {
        Stream<Component> children =
                component instanceof Container parent ? Stream.of(parent.getComponents()) : Stream.empty();
        return Stream.concat(Stream.of(component), children.flatMap(WindowFixture::descendants));
    }

    Component named(String name) {
        return descendants(frame)
                .filter(part -> name.equals(part.getName()))
                .findFirst()
                .orElseThrow();
    }

    String status(String name) {
        return ((JLabel) named(name)).getText();
    }

    void chooseFromMenu(String text) {
        onSwing(() -> {
            chooseNow(text);
            return text;
        });
    }

    /** On the Swing thread. */
    void chooseNow(String text) {
        JMenuBar bar = frame.getJMenuBar();
        IntStream.range(0, bar.getMenuCount())
                .mapToObj(bar::getMenu)
                .flatMap(menu -> Stream.of(menu.getMenuComponents()))
                .filter(item ->
                        item instanceof JMenuItem entry && entry.getText().equals(text))
                .forEach(item -> ((JMenuItem) item).doClick(0));
    }

    /** The page that the window shows. */
    static Component content(JFrame frame) {
        return ((BorderLayout) frame.getContentPane().getLayout()).getLayoutComponent(BorderLayout.CENTER);
    }

    static Optional<JDialog> dialog() {
        return Stream.of(Window.getWindows())
                .filter(window -> window instanceof JDialog && window.isShowing())
                .map(JDialog.class::cast)
                .findFirst();
    }

    /** Waits for a dialog, presses one of its buttons, and returns what it said. */
    static String answer(String button) {
        await(() -> dialog().isPresent());
        JDialog shown = onSwing(() -> dialog().orElseThrow());
        String text = onSwing(() -> descendants(shown)
                .filter(JTextArea.class::isInstance)
                .map(area -> ((JTextArea) area).getText())
                .collect(Collectors.joining()));
        SwingUtilities.invokeLater(() -> descendants(shown)
                .filter(part -> part instanceof JButton own && button.equals(own.getText()))
                .forEach(part -> ((JButton) part).doClick(0)));
        await(() -> !shown.isShowing());
        return text;
    }

    void awaitNextPage() {
        DashboardPage before = page;
        await(() -> content(frame) instanceof DashboardPage && !content(frame).equals(before));
        page = (DashboardPage) content(frame);
        await(() -> page.dashboard().plots().stream()
                .flatMap(plot -> plot.statuses().stream())
                .allMatch(MarkStatus.Ready.class::isInstance));
        settle();
    }
}
