package smalti.glrender.gl;

import com.jogamp.opengl.GL3;
import java.awt.image.BufferedImage;
import java.nio.IntBuffer;
import java.util.stream.IntStream;
import smalti.glrender.layer.DotLayer;
import smalti.glrender.layer.ImageLayer;
import smalti.glrender.layer.PixelRect;
import smalti.glrender.layer.Placement;
import smalti.glrender.sampling.DotPicture;
import smalti.glrender.sampling.FrameCache;

/** Draws images, and dots by way of an image that is kept. Owned by the thread that holds the context. */
final class BlendPass {
    private static final long IMAGE_BYTES = 128L << 20;

    /** OpenGL may drop a point whose centre is outside the viewport, so that reaches beyond the picture. */
    private static final int MARGIN = DotLayer.LARGEST_RADIUS + 2;

    private static final int DOT_BYTES = DotLayer.STRIDE * Integer.BYTES;

    private final GL3 gl;
    private final Programs programs;
    private final Framebuffer framebuffer;
    private final FrameCache<BufferedImage, Texture> images;
    private final FrameCache<DotPicture, Texture> dotPictures;

    BlendPass(GL3 gl, Programs programs) {
        this.gl = gl;
        this.programs = programs;
        this.framebuffer = new Framebuffer(gl);
        this.images = new FrameCache<>(
                IMAGE_BYTES,
                image -> (long) Integer.BYTES * image.getWidth() * image.getHeight(),
                texture -> texture.delete(gl));
        this.dotPictures = DotPicture.cache(texture -> texture.delete(gl));
    }

    void draw(ImageLayer layer, PixelRect view) {
        PixelRect area = layer.within(view);
        BufferedImage image = layer.image();
        if (!area.isEmpty()) {
            blend(
                    images.get(
                            image,
                            () -> Texture.colors(
                                    gl, image.getWidth(), image.getHeight(), IntBuffer.wrap(layer.pixels()))),
                    area,
                    view,
                    new Placement(
                            layer.across(area.x()),
                            layer.down(area.y()),
                            layer.across(area.x() + area.width()),
                            layer.down(area.y() + area.height())));
        }
    }

    void draw(DotLayer dots, PixelRect view) {
        PixelRect area = dots.clip().intersection(view);
        if (!area.isEmpty() && dots.count() > 0) {
            blend(
                    dotPictures.get(new DotPicture(dots, area), () -> pictureOf(dots, area)),
                    area,
                    view,
                    new Placement(0, 0, 1, 1));
        }
    }

    void endFrame() {
        images.endFrame();
        dotPictures.endFrame();
    }

    void dispose() {
        images.clear();
        dotPictures.clear();
        framebuffer.dispose();
    }

    /** {@code spots} says which part of the texture lands on the area. */
    private void blend(Texture texture, PixelRect area, PixelRect view, Placement spots) {
        gl.glViewport(0, 0, view.width(), view.height());
        programs.use("bare.frag");
        texture.bind(gl, 0);
        gl.glUniform4f(
                programs.uniform("cornerSpots"), (float) spots.x0(), (float) spots.y0(), (float) spots.x1(), (float)
                        spots.y1());
        blending(() -> programs.draw(
                new PixelRect(area.x() - view.x(), area.y() - view.y(), area.width(), area.height()),
                view.width(),
                view.height()));
    }

    private Texture pictureOf(DotLayer dots, PixelRect area) {
        Texture picture = Texture.colors(gl, area.width(), area.height(), null);
        int width = area.width() + 2 * MARGIN;
        int height = area.height() + 2 * MARGIN;
        framebuffer.drawInto(picture, () -> {
            gl.glClearColor(0, 0, 0, 0);
            gl.glClear(GL3.GL_COLOR_BUFFER_BIT);
            gl.glViewport(-MARGIN, -MARGIN, width, height);
            programs.use("dots.frag");
            gl.glUniform4f(programs.uniform("viewport"), area.x() - MARGIN, area.y() - MARGIN, width, height);
            gl.glUniform2f(programs.uniform("origin"), area.x(), area.y());
            gl.glUniform1f(programs.uniform("outline"), dots.outline());
            blending(() -> drawPoints(dots));
        });
        return picture;
    }

    private void drawPoints(DotLayer dots) {
        int[] buffer = new int[1];
        gl.glGenBuffers(1, buffer, 0);
        gl.glBindBuffer(GL3.GL_ARRAY_BUFFER, buffer[0]);
        gl.glBufferData(GL3.GL_ARRAY_BUFFER, (long) dots.count() * DOT_BYTES, dots.numbers(), GL3.GL_STREAM_DRAW);
        gl.glVertexAttribPointer(0, 3, GL3.GL_FLOAT, false, DOT_BYTES, 0);
        gl.glVertexAttribIPointer(1, 2, GL3.GL_UNSIGNED_INT, DOT_BYTES, 3 * Integer.BYTES);
        IntStream.of(0, 1).forEach(gl::glEnableVertexAttribArray);
        gl.glEnable(GL3.GL_PROGRAM_POINT_SIZE);
        gl.glDrawArrays(GL3.GL_POINTS, 0, dots.count());
        IntStream.of(0, 1).forEach(gl::glDisableVertexAttribArray);
        gl.glDeleteBuffers(1, buffer, 0);
    }

    private void blending(Runnable drawing) {
        gl.glEnable(GL3.GL_BLEND);
        gl.glBlendFunc(GL3.GL_ONE, GL3.GL_ONE_MINUS_SRC_ALPHA);
        drawing.run();
        gl.glDisable(GL3.GL_BLEND);
    }
}
