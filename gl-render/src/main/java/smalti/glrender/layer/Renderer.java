package smalti.glrender.layer;

import java.awt.image.BufferedImage;

/** Draws scenes into images. Any thread may call it, one at a time. */
public interface Renderer extends AutoCloseable {
    /** "cpu", or like "OpenGL 4.5 (llvmpipe)". */
    String name();

    /** A new image of {@link BufferedImage#TYPE_INT_RGB}. */
    BufferedImage render(Scene scene);

    @Override
    void close();
}
