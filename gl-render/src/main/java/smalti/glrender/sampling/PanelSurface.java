package smalti.glrender.sampling;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import javax.swing.JComponent;
import smalti.glrender.layer.Picture;
import smalti.glrender.layer.Scene;

/** A panel's size in surface pixels, and the means to put exactly one image pixel on each. */
public record PanelSurface(int width, int height, double scale) {
    /** The surface of a panel that is being painted with {@code g}. */
    public static PanelSurface of(JComponent panel, Graphics2D g) {
        AffineTransform transform = g.getTransform();
        double scale = Math.hypot(transform.getScaleX(), transform.getShearY());
        return new PanelSurface(pixels(panel.getWidth(), scale), pixels(panel.getHeight(), scale), scale);
    }

    private static int pixels(int units, double scale) {
        // In floats, as JOGL sizes its surface.
        return Math.max(1, Math.round(units * (float) scale));
    }

    /** A copy of {@code g}, to be disposed, whose units are surface pixels and whose origin is a pixel's corner. */
    public Graphics2D pixelGraphics(Graphics2D g) {
        AffineTransform t = g.getTransform();
        Graphics2D pixels = (Graphics2D) g.create();
        // Halves round down, as they do in Java2D's clip.
        pixels.setTransform(new AffineTransform(
                t.getScaleX() / scale,
                t.getShearY() / scale,
                t.getShearX() / scale,
                t.getScaleY() / scale,
                Math.ceil(t.getTranslateX() - 0.5),
                Math.ceil(t.getTranslateY() - 0.5)));
        return pixels;
    }

    /** Ends a frame whose scene has been drawn: fills what the scene left of the panel, then paints the overlay. */
    public void finish(Graphics2D g, Scene scene, Picture picture) {
        // At a fractional scale a panel can own one more pixel than its size says, depending on where it starts.
        Graphics2D pixels = pixelGraphics(g);
        Graphics2D overlay = (Graphics2D) g.create();
        try {
            pixels.setColor(new Color(scene.background()));
            pixels.fillRect(scene.width(), 0, width + 1 - scene.width(), height + 1);
            pixels.fillRect(0, scene.height(), width + 1, height + 1 - scene.height());
            picture.paintOverlay(overlay);
        } finally {
            pixels.dispose();
            overlay.dispose();
        }
    }
}
