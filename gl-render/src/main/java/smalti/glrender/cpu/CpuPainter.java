package smalti.glrender.cpu;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;
import smalti.glrender.layer.Scene;
import smalti.glrender.sampling.PanelSurface;

/** Paints scenes onto a panel without OpenGL, reusing one image. Owned by the Swing thread. */
public final class CpuPainter {
    private final CpuRenderer renderer = new CpuRenderer();
    private @Nullable BufferedImage image;

    public void paint(Scene scene, PanelSurface surface, Graphics2D g) {
        if (image == null || image.getWidth() != scene.width() || image.getHeight() != scene.height()) {
            image = new BufferedImage(scene.width(), scene.height(), BufferedImage.TYPE_INT_RGB);
        }
        renderer.renderInto(scene, image);
        Graphics2D pixels = surface.pixelGraphics(g);
        try {
            pixels.drawImage(image, 0, 0, null);
        } finally {
            pixels.dispose();
        }
    }

    /** Lets go of the image and of cached grids. Painting can go on afterwards. */
    public void release() {
        image = null;
        renderer.close();
    }
}
