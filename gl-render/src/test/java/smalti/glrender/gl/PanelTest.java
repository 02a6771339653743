package smalti.glrender.gl;

import static org.assertj.core.api.Assertions.assertThat;
import static smalti.glrender.gl.TestWindow.await;
import static smalti.glrender.gl.TestWindow.onSwing;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.event.InputEvent;
import java.awt.image.BufferedImage;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import smalti.glrender.Samples;
import smalti.glrender.cpu.CpuPanel;

class PanelTest {
    private static JComponent panel(String kind) throws Exception {
        GlRenderer.describe();
        return onSwing(() -> kind.equals("gl") ? GlPanel.create(new TestPicture()) : new CpuPanel(new TestPicture()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gl", "cpu"})
    void theScreenShowsSceneAndOverlayAtEverySize(String kind) throws Exception {
        JComponent panel = panel(kind);
        try (TestWindow window = new TestWindow(panel)) {
            window.awaitTestPicture(201, 151);
            window.resize(433, 310);
            window.awaitTestPicture(433, 310);
            window.resize(90, 61);
            window.awaitTestPicture(90, 61);
            if (panel instanceof PicturePanel gl) {
                assertThat(onSwing(gl::cpuFrames)).isZero();
            }
        }
    }

    @Test
    void removalFreesOpenGlAndThePanelCanReturn() throws Exception {
        PicturePanel panel = (PicturePanel) panel("gl");
        for (int round = 0; round < 2; round++) {
            try (TestWindow window = new TestWindow(panel)) {
                window.awaitTestPicture(201, 151);
                assertThat(onSwing(panel::holdsGlResources)).isTrue();
            }
            assertThat(onSwing(panel::holdsGlResources)).isFalse();
        }
        assertThat(onSwing(panel::cpuFrames)).isZero();
    }

    @Test
    void aRightClickOpensALightweightMenuOverOpenGl() throws Exception {
        JComponent panel = panel("gl");
        JPopupMenu menu = onSwing(() -> {
            JPanel red = new JPanel();
            red.setBackground(Color.RED);
            JPopupMenu popup = new JPopupMenu();
            popup.add(red);
            popup.setPopupSize(40, 40);
            panel.setComponentPopupMenu(popup);
            return popup;
        });
        try (TestWindow window = new TestWindow(panel)) {
            window.awaitTestPicture(201, 151);
            window.robot.mouseMove(100, 100);
            window.robot.mousePress(InputEvent.BUTTON3_DOWN_MASK);
            window.robot.mouseRelease(InputEvent.BUTTON3_DOWN_MASK);
            await("the menu shows", () -> window.robot.getPixelColor(120, 120).equals(Color.RED));
            SwingUtilities.invokeAndWait(() -> panel.paintImmediately(0, 0, 201, 151));
            assertThat(window.robot.getPixelColor(120, 120)).isEqualTo(Color.RED);
            SwingUtilities.invokeAndWait(() -> menu.setVisible(false));
            window.awaitTestPicture(201, 151);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.25, 1.5, 1.75})
    void fractionalScalesAreSharp(double scale) throws Exception {
        GlRenderer.describe();
        PicturePanel gl = onSwing(() -> new PicturePanel(new TestPicture()) {
            @Override
            public GraphicsConfiguration getGraphicsConfiguration() {
                return new ScaledScreen(scale);
            }
        });
        for (JComponent panel : List.of(gl, panel("cpu"))) {
            try (TestWindow window = new TestWindow(panel)) {
                window.robot.waitForIdle();
                SwingUtilities.invokeAndWait(() -> {
                    int cpuFramesBefore = gl.cpuFrames();
                    assertPaintsSharply(panel, scale);
                    assertThat(gl.cpuFrames()).isEqualTo(cpuFramesBefore);
                });
            }
        }
    }

    @Test
    void aPanelThatIsNotShowingStillPaints() throws Exception {
        JComponent panel = panel("gl");
        SwingUtilities.invokeAndWait(() -> {
            panel.setSize(201, 151);
            assertPaintsSharply(panel, 2);
        });
    }

    private static void assertPaintsSharply(JComponent panel, double scale) {
        int width = (int) Math.round(panel.getWidth() * scale);
        int height = (int) Math.round(panel.getHeight() * scale);
        // Java2D's clip gives a panel that ends on half a pixel none of that pixel.
        int ownedWidth = (int) Math.ceil(panel.getWidth() * scale - 0.5);
        int ownedHeight = (int) Math.ceil(panel.getHeight() * scale - 0.5);
        BufferedImage painted = new BufferedImage(ownedWidth, ownedHeight, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = painted.createGraphics();
        g.scale(scale, scale);
        panel.print(g);
        g.dispose();
        BufferedImage expected =
                new TestPicture().expected(width, height, scale).getSubimage(0, 0, ownedWidth, ownedHeight);
        assertThat(Samples.difference(painted, expected)).isLessThanOrEqualTo(GlMatchesCpuTest.TOLERANCE);
    }
}
