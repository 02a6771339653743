package smalti.glrender.gl;

import static com.jogamp.opengl.GL3.GL_BGRA;
import static com.jogamp.opengl.GL3.GL_MAX_TEXTURE_SIZE;
import static com.jogamp.opengl.GL3.GL_MAX_VIEWPORT_DIMS;
import static com.jogamp.opengl.GL3.GL_RENDERER;
import static com.jogamp.opengl.GL3.GL_UNSIGNED_INT_8_8_8_8_REV;

import com.jogamp.common.util.VersionNumber;
import com.jogamp.opengl.GL3;
import com.jogamp.opengl.GLException;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import smalti.glrender.layer.PixelRect;
import smalti.glrender.layer.Renderer;
import smalti.glrender.layer.Scene;

/** Draws scenes with OpenGL, off screen. Any thread may call it; calls take turns. */
public final class GlRenderer implements Renderer {
    /** Larger scenes are drawn in blocks, which bounds the framebuffer's memory. */
    private static final int LARGEST_BLOCK = 4096;

    private final OffscreenContext context;
    private final String name;
    private final ScenePainter painter;
    private final Framebuffer framebuffer;
    private final int blockSize;
    private @Nullable Texture target;
    private @Nullable BareQuad bareQuad;
    private boolean closed;

    private GlRenderer(OffscreenContext context, GL3 gl, boolean samplerRounds) {
        this.context = context;
        this.name = nameOf(gl);
        this.painter = new ScenePainter(gl, samplerRounds);
        this.framebuffer = new Framebuffer(gl);
        int[] limits = new int[3];
        gl.glGetIntegerv(GL_MAX_TEXTURE_SIZE, limits, 0);
        gl.glGetIntegerv(GL_MAX_VIEWPORT_DIMS, limits, 1);
        this.blockSize = Arrays.stream(limits).reduce(LARGEST_BLOCK, Math::min);
    }

    /**
     * The name that a renderer would have. The first call starts OpenGL and draws a trial picture, which is slow, so
     * make it early on a background thread. Later calls give the same outcome at once.
     */
    public static String describe() throws GlUnavailableException {
        return GlProbe.name();
    }

    public static GlRenderer open() throws GlUnavailableException {
        describe();
        try {
            return create();
        } catch (GLException e) {
            throw new GlUnavailableException(GlProbe.reason(e), e);
        }
    }

    static GlRenderer create() {
        return create(ScenePainter::samplerRounds);
    }

    static GlRenderer create(Predicate<GL3> samplerRounds) {
        OffscreenContext context = new OffscreenContext();
        try {
            return context.call(gl -> new GlRenderer(context, gl, samplerRounds.test(gl)));
        } catch (RuntimeException e) {
            context.destroy();
            throw e;
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public synchronized BufferedImage render(Scene scene) {
        if (closed) {
            throw new IllegalStateException("The renderer is closed");
        }
        return context.call(gl -> {
            BufferedImage image = draw(gl, scene.bounds(), block -> painter.paint(scene, block));
            painter.endFrame();
            return image;
        });
    }

    /** One textured quad and nothing else, read back as a scene is: the yardstick for the cost of a frame. */
    public synchronized BufferedImage renderBareQuad(int width, int height) {
        return context.call(gl -> draw(gl, new PixelRect(0, 0, width, height), bareQuad(gl, width, height)::paint));
    }

    /** Draws a scene, or without one the bare quad, and waits for it, but reads nothing back. For benchmarks. */
    public synchronized GlRenderer drawUnseen(int width, int height, Optional<Scene> scene) {
        PixelRect whole = new PixelRect(0, 0, width, height);
        return context.call(gl -> {
            framebuffer.drawInto(
                    target(gl, width, height),
                    () -> scene.ifPresentOrElse(
                            drawn -> {
                                painter.paint(drawn, whole);
                                painter.endFrame();
                            },
                            () -> bareQuad(gl, width, height).paint(whole)));
            gl.glFinish();
            return this;
        });
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            context.destroy();
        }
    }

    TextureCache textures() {
        return painter.textures();
    }

    private BufferedImage draw(GL3 gl, PixelRect whole, Consumer<PixelRect> paint) {
        BufferedImage image = new BufferedImage(whole.width(), whole.height(), BufferedImage.TYPE_INT_RGB);
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        framebuffer.drawInto(
                target(gl, Math.min(blockSize, whole.width()), Math.min(blockSize, whole.height())), () -> {
                    for (int y = 0; y < whole.height(); y += blockSize) {
                        for (int x = 0; x < whole.width(); x += blockSize) {
                            PixelRect block = new PixelRect(x, y, blockSize, blockSize).intersection(whole);
                            paint.accept(block);
                            read(gl, block, pixels, whole.width());
                        }
                    }
                });

        return image;
    }

    private static void read(GL3 gl, PixelRect block, int[] pixels, int stride) {
        if (block.width() == stride && block.y() == 0) {
            readInto(gl, block, pixels);
            return;
        }
        // JOGL counts a buffer's bytes in an int, which an offset into a large image would overflow.
        int[] part = new int[block.width() * block.height()];
        readInto(gl, block, part);
        for (int row = 0; row < block.height(); row++) {
            System.arraycopy(part, row * block.width(), pixels, (block.y() + row) * stride + block.x(), block.width());
        }
    }

    private static void readInto(GL3 gl, PixelRect block, int[] pixels) {
        // The read pins the array and so stalls garbage collection. Waiting first keeps that short.
        gl.glFinish();
        gl.glReadPixels(
                0,
                0,
                block.width(),
                block.height(),
                GL_BGRA,
                GL_UNSIGNED_INT_8_8_8_8_REV,
                IntBuffer.wrap(pixels, 0, block.width() * block.height()));
    }

    private BareQuad bareQuad(GL3 gl, int width, int height) {
        if (bareQuad == null) {
            bareQuad = new BareQuad(gl, width, height);
        }
        return bareQuad;
    }

    private Texture target(GL3 gl, int width, int height) {
        if (target == null || target.width() != width || target.height() != height) {
            if (target != null) {
                target.delete(gl);
            }
            target = Texture.colors(gl, width, height, null);
        }
        return target;
    }

    private static String nameOf(GL3 gl) {
        VersionNumber version = gl.getContext().getGLVersionNumber();
        String number = version.getMajor() + "." + version.getMinor();
        if (version.compareTo(new VersionNumber(3, 3, 0)) < 0) {
            throw new GLException("the driver offers only OpenGL " + number + ", and 3.3 is needed");
        }
        String device = gl.glGetString(GL_RENDERER).replaceFirst(" \\(.*", "");
        return "OpenGL " + number + " (" + device + ")";
    }
}
