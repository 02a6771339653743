package smalti.demos.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.Frame;
import java.awt.Point;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.WindowEvent;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import smalti.viewer.dashboard.OpenOptions;
import smalti.viewer.dashboard.RendererChoice;
import smalti.viewer.paint.Theme;
import smalti.viewer.shell.Shell;
import smalti.viewer.shell.WindowOptions;

class LauncherTest {
    private static <T> T onSwing(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, SwingUtilities::invokeLater).join();
    }

    private static Stream<Component> descendants(Component component) {
        Stream<Component> children =
                component instanceof Container parent ? Stream.of(parent.getComponents()) : Stream.empty();
        return Stream.concat(Stream.of(component), children.flatMap(LauncherTest::descendants));
    }

    private static Optional<Component> named(String name) {
        return Stream.of(Frame.getFrames())
                .flatMap(LauncherTest::descendants)
                .filter(part -> part.isShowing() && name.equals(part.getName()))
                .findFirst();
    }

    @Test
    void clickingADemoOpensItWithTheChosenNumberOfRows() throws AWTException {
        RendererChoice renderers = new RendererChoice(Optional.empty(), warning -> {});
        CompletableFuture<Void> closed = Shell.start(
                new WindowOptions(
                        Theme.LIGHT,
                        Optional.empty(),
                        Optional.empty(),
                        renderers,
                        OpenOptions.standard(true),
                        Optional.empty()),
                Launcher::new,
                Optional.empty());
        Robot robot = new Robot();
        robot.waitForIdle();
        Component button = onSwing(() -> {
            ((JComboBox<?>) named("rows of flights").orElseThrow()).setSelectedIndex(0);
            return named("open flights").orElseThrow();
        });
        Window window = SwingUtilities.getWindowAncestor(button);
        robot.waitForIdle();
        Point place = onSwing(button::getLocationOnScreen);
        robot.mouseMove(place.x + 10, place.y + 10);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);

        String rows = "";
        while (rows.isEmpty() && !Thread.currentThread().isInterrupted()) {
            robot.delay(20);
            rows = onSwing(
                    () -> named("rows").map(label -> ((JLabel) label).getText()).orElse(""));
        }
        SwingUtilities.invokeLater(() -> window.dispatchEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSING)));
        closed.join();
        assertThat(rows).isEqualTo("100,000 of 100,000 rows");
    }
}
