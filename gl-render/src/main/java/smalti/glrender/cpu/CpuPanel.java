package smalti.glrender.cpu;

import java.awt.Graphics;
import java.awt.Graphics2D;
import javax.swing.JPanel;
import smalti.glrender.layer.Picture;
import smalti.glrender.layer.Scene;
import smalti.glrender.sampling.PanelSurface;

/** Shows a picture without OpenGL, sharp at any display scale. Owned by the Swing thread. */
public final class CpuPanel extends JPanel {
    private final Picture picture;
    private final CpuPainter painter = new CpuPainter();

    public CpuPanel(Picture picture) {
        this.picture = picture;
        setOpaque(true);
        setFocusable(true);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D g = (Graphics2D) graphics;
        PanelSurface surface = PanelSurface.of(this, g);
        Scene scene = picture.scene(surface.width(), surface.height(), surface.scale());
        painter.paint(scene, surface, g);
        surface.finish(g, scene, picture);
    }

    @Override
    public void removeNotify() {
        painter.release();
        super.removeNotify();
    }
}
