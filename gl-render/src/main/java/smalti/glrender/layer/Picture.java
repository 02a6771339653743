package smalti.glrender.layer;

import java.awt.Graphics2D;

/** What a panel shows. For each frame the Swing thread calls {@link #scene}, then {@link #paintOverlay}. */
public interface Picture {
    /** The layers for a surface of this size in surface pixels, of which there are {@code scale} to a Swing unit. */
    Scene scene(int width, int height, double scale);

    /** Paints axes, text and the like over the scene, in Swing units. */
    void paintOverlay(Graphics2D g);
}
