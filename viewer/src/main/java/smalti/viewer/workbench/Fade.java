package smalti.viewer.workbench;

import java.awt.AlphaComposite;
import java.awt.Container;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.OptionalLong;
import javax.swing.JComponent;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.plot.MarkStatus;
import smalti.viewer.widget.Widgets;

/** The picture from before an edit, which stays until the new charts have data, and then fades into them. */
final class Fade extends JComponent {
    private static final long FADE_NANOS = 300_000_000;

    /** After this the new charts are shown, even if they are still loading. */
    private static final long PATIENCE_NANOS = 1_500_000_000;

    private final BufferedImage before;
    private final long shown = System.nanoTime();
    private OptionalLong began = OptionalLong.empty();

    Fade(BufferedImage before, Dashboard next) {
        this.before = before;
        setName("fade");
        setSize(before.getWidth(), before.getHeight());
        Widgets.whileShowing(this, 30, () -> {
            boolean isLoading = next.plots().stream()
                    .flatMap(plot -> plot.statuses().stream())
                    .anyMatch(MarkStatus.Loading.class::isInstance);
            if (began.isEmpty() && (!isLoading || System.nanoTime() - shown > PATIENCE_NANOS)) {
                began = OptionalLong.of(System.nanoTime());
            }
            Container canvas = getParent();
            if (canvas != null && began.isPresent()) {
                if (opacity() <= 0) {
                    canvas.remove(this);
                }
                canvas.repaint();
            }
        });
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D faded = (Graphics2D) graphics.create();
        faded.setComposite(AlphaComposite.SrcOver.derive(Math.max(0, opacity())));
        faded.drawImage(before, 0, 0, null);
        faded.dispose();
    }

    private float opacity() {
        return began.isEmpty() ? 1 : 1 - (float) (System.nanoTime() - began.getAsLong()) / FADE_NANOS;
    }
}
