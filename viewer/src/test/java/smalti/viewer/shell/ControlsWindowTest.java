package smalti.viewer.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.AWTException;
import java.awt.Frame;
import java.awt.Point;
import java.awt.event.KeyEvent;
import java.awt.event.WindowEvent;
import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import smalti.viewer.Samples;
import smalti.viewer.dashboard.OpenOptions;
import smalti.viewer.dashboard.RendererChoice;
import smalti.viewer.dashboard.Source;
import smalti.viewer.input.Slider;
import smalti.viewer.paint.Theme;
import smalti.viewer.plot.MarkStatus;
import smalti.viewer.plot.PlotFrame;

/** Works a slider and a toggle with the real pointer. */
class ControlsWindowTest {
    private static final String SPECIFICATION = """
data: {t: {file: t.csv}}
params: {bias: 0}
plotDefaults: {width: 300, height: 220}
vconcat:
- {input: slider, label: Up to, select: interval, field: x, as: $s, min: 0, max: 100, step: 10}
- {input: slider, label: Bias, as: $bias, min: 0, max: 1000, step: 100}
- hconcat:
  - plot: [{mark: barY, data: {from: t}, x: {sql: y // 25}, y: {count: null}}, {select: toggleX, as: $s}]
  - plot: [{mark: rectY, data: {from: t, filterBy: $s}, x: {bin: {sql: z + $bias}}, y: {count: null}}]
""";

    @TempDir
    Path folder;

    private Hand hand;
    private CompletableFuture<Void> closed;
    private JFrame frame;
    private DashboardPage page;

    @BeforeEach
    void open() throws AWTException {
        hand = new Hand();
        RendererChoice cpu = new RendererChoice(Optional.of(RendererChoice.Kind.CPU), warning -> {});
        closed = Shell.start(
                new WindowOptions(
                        Theme.DARK,
                        Optional.empty(),
                        Optional.of(1.0),
                        cpu,
                        OpenOptions.standard(true),
                        Optional.empty()),
                shell -> new JLabel(),
                Optional.of(Source.ofFile(Samples.write(folder, SPECIFICATION))));
        frame = Hand.onSwing(() -> (JFrame) Stream.of(Frame.getFrames())
                .filter(Frame::isShowing)
                .findFirst()
                .orElseThrow());
        Hand.await(() -> WindowFixture.content(frame) instanceof DashboardPage);
        page = (DashboardPage) WindowFixture.content(frame);
        Hand.await(() -> page.dashboard().plots().stream()
                .allMatch(plot -> plot.marks().get(0).status() instanceof MarkStatus.Ready));
    }

    @AfterEach
    void close() {
        hand.close();
        SwingUtilities.invokeLater(() -> frame.dispatchEvent(new WindowEvent(frame, WindowEvent.WINDOW_CLOSING)));
        closed.join();
    }

    private void moveTo(Supplier<Point2D> inLayout) {
        hand.moveTo(Hand.onSwing(() -> {
            Point point = page.canvas().getLocationOnScreen();
            double zoom = (double) page.canvas().getWidth() / page.dashboard().size().width;
            point.translate((int) Math.round(inLayout.get().getX() * zoom), (int)
                    Math.round(inLayout.get().getY() * zoom));
            return point;
        }));
    }

    private void slide(int number, double from, double to) {
        Slider slider = page.dashboard().controls().all(Slider.class).get(number);
        moveTo(() -> slider.pointOf(from));
        hand.press();
        moveTo(() -> slider.pointOf(to));
        hand.release();
    }

    private void click(int band) {
        moveTo(() -> {
            PlotFrame bars = page.dashboard().plot("1").frame();
            return new Point2D.Double(bars.x().toPixel(band + 0.5), bars.inner().getCenterY());
        });
        hand.press();
        hand.release();
    }

    private long rows() {
        page.dashboard().settle();
        return Hand.onSwing(() -> Samples.total(page.dashboard().plot("2")));
    }

    @Test
    void draggingASliderFiltersOrMovesTheData() {
        slide(0, 100, 30);
        assertThat(rows()).isEqualTo(31 * 100);
        slide(1, 0, 500);
        Hand.await(() -> page.dashboard().plot("2").frame().x().domain().lo() == 500);
        assertThat(rows()).isEqualTo(31 * 100);
        assertThat(Hand.onSwing(
                        () -> Samples.values(page.dashboard().plot("2")).get(0).get(0)))
                .isEqualTo(500);
    }

    @Test
    void aClickPicksAShiftClickAddsAndASecondClickLetsGo() {
        click(1);
        assertThat(rows()).isEqualTo(2500);
        hand.robot.keyPress(KeyEvent.VK_SHIFT);
        try {
            click(3);
            assertThat(rows()).isEqualTo(5000);
            assertThat(Hand.onSwing(page.dashboard()::describeBrushes)).containsExactly("y // 25 1, 3");
            click(1);
        } finally {
            hand.robot.keyRelease(KeyEvent.VK_SHIFT);
        }
        assertThat(rows()).isEqualTo(2500);
        click(3);
        assertThat(rows()).isEqualTo(Samples.ROWS);
    }
}
