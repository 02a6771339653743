package smalti.glrender.gl;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Image;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import smalti.glrender.Samples;

/** A real window around one panel. Used from a thread other than Swing's. */
final class TestWindow implements AutoCloseable {
    final JFrame frame;
    final Robot robot = new Robot();
    private final JComponent panel;

    TestWindow(JComponent panel) throws Exception {
        this.panel = panel;
        frame = onSwing(() -> {
            JFrame window = new JFrame();
            window.setUndecorated(true);
            window.add(panel);
            window.setBounds(40, 40, 201, 151);
            window.setVisible(true);
            return window;
        });
    }

    static <T> T onSwing(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        SwingUtilities.invokeLater(task);
        return task.get();
    }

    /** The screen shows a frame some time after Swing has painted it. */
    static void await(String what, Callable<Boolean> condition) throws Exception {
        for (int attempt = 0; attempt < 200 && !condition.call(); attempt++) {
            Thread.sleep(50);
        }
        assertThat(condition.call()).as(what).isTrue();
    }

    void resize(int width, int height) throws Exception {
        SwingUtilities.invokeAndWait(() -> {
            frame.setSize(width, height);
            frame.validate();
        });
    }

    double scale() {
        return frame.getGraphicsConfiguration().getDefaultTransform().getScaleX();
    }

    BufferedImage capture() throws Exception {
        Rectangle area = onSwing(() -> new Rectangle(panel.getLocationOnScreen(), panel.getSize()));
        List<Image> variants = robot.createMultiResolutionScreenCapture(area).getResolutionVariants();
        return (BufferedImage) variants.get(variants.size() - 1);
    }

    void awaitTestPicture(int width, int height) throws Exception {
        BufferedImage expected = new TestPicture().expected((int) (width * scale()), (int) (height * scale()), scale());
        await("the screen shows the picture", () -> {
            BufferedImage shown = capture();
            return shown.getWidth() == expected.getWidth()
                    && Samples.difference(shown, expected) <= GlMatchesCpuTest.TOLERANCE;
        });
    }

    @Override
    public void close() throws Exception {
        SwingUtilities.invokeAndWait(frame::dispose);
    }
}
