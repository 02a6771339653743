package smalti.glrender.gl;

import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import smalti.glrender.cpu.CpuPanel;
import smalti.glrender.cpu.CpuRenderer;

/** The program that {@link StartUpTest} runs: shows both panels, or says why it cannot and draws on the CPU. */
final class StartUp {
    private StartUp() {}

    public static void main(String[] args) throws Exception {
        try {
            GlRenderer.describe();
            JComponent gl = GlPanel.create(new TestPicture());
            try (TestWindow cpu = new TestWindow(new CpuPanel(new TestPicture()))) {
                cpu.awaitTestPicture(201, 151);
            }
            TestWindow window = new TestWindow(gl);
            window.awaitTestPicture(201, 151);
            window.resize(333, 222);
            window.awaitTestPicture(333, 222);
            System.out.println(
                    "scale " + window.scale() + ", CPU frames " + TestWindow.onSwing(((PicturePanel) gl)::cpuFrames));
            SwingUtilities.invokeLater(() -> System.exit(0));
        } catch (GlUnavailableException e) {
            System.out.println(e.getMessage() + "; drew "
                    + new CpuRenderer().render(new TestPicture().scene(4, 4, 1)).getWidth());
        }
    }
}
