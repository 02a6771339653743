package smalti.glrender.gl;

import static com.jogamp.opengl.GL3.GL_BLEND;
import static com.jogamp.opengl.GL3.GL_COLOR_BUFFER_BIT;
import static com.jogamp.opengl.GL3.GL_DITHER;
import static com.jogamp.opengl.GL3.GL_NO_ERROR;
import static com.jogamp.opengl.GL3.GL_ONE;
import static com.jogamp.opengl.GL3.GL_ONE_MINUS_SRC_ALPHA;
import static com.jogamp.opengl.GL3.GL_OUT_OF_MEMORY;
import static com.jogamp.opengl.GL3.GL_SRC_ALPHA;
import static com.jogamp.opengl.GL3.GL_ZERO;

import com.jogamp.opengl.GL3;
import com.jogamp.opengl.GLException;
import java.util.List;
import smalti.glrender.color.ColorMap;
import smalti.glrender.layer.DotLayer;
import smalti.glrender.layer.FillLayer;
import smalti.glrender.layer.ImageLayer;
import smalti.glrender.layer.Layer;
import smalti.glrender.layer.PixelRect;
import smalti.glrender.layer.RasterLayer;
import smalti.glrender.layer.Scene;
import smalti.glrender.sampling.RasterSampler;
import smalti.glrender.sampling.SampledRaster;

/**
 * Draws scenes into the bound framebuffer, top row first in memory, so that nothing needs flipping when it is read
 * back. Owned by the thread that holds the context.
 */
final class ScenePainter {
    private final GL3 gl;
    private final Programs programs;
    private final TextureCache textures;
    private final BlendPass blended;
    private final RasterSampler sampler = new RasterSampler();
    private final int[] vertexArray = new int[1];
    private final boolean samplerRounds;

    ScenePainter(GL3 gl, boolean samplerRounds) {
        this.samplerRounds = samplerRounds;
        this.gl = gl;
        this.programs = new Programs(gl);
        this.textures = new TextureCache(gl, programs);
        this.blended = new BlendPass(gl, programs);
        gl.glGenVertexArrays(1, vertexArray, 0);
        // Clears any error that JOGL left while it set up the context.
        gl.glGetError();
    }

    /**
     * Whether a coordinate just short of a texel's edge may be rounded over it, as graphics cards do. Their shader
     * picks the texel itself. That is slow on llvmpipe, which has no need of it.
     */
    static boolean samplerRounds(GL3 gl) {
        return !gl.glGetString(GL3.GL_RENDERER).startsWith("llvmpipe");
    }

    /** Draws the part of the scene within {@code view}, whose corner lands on the framebuffer's first pixel. */
    void paint(Scene scene, PixelRect view) {
        gl.glBindVertexArray(vertexArray[0]);
        gl.glDisable(GL_DITHER);
        int background = scene.background();
        gl.glClearColor(channel(background, 16), channel(background, 8), channel(background, 0), 1);
        gl.glClear(GL_COLOR_BUFFER_BIT);
        for (Layer layer : scene.layers()) {
            if (layer instanceof FillLayer fill) {
                fill(fill.area().intersection(view), fill.argb(), view);
            } else if (layer instanceof RasterLayer raster) {
                sampler.sample(raster, view).ifPresent(sampled -> draw(sampled, raster.colors(), view));
            } else if (layer instanceof ImageLayer image) {
                blended.draw(image, view);
            } else if (layer instanceof DotLayer dots) {
                blended.draw(dots, view);
            }
        }
    }

    /** Throws if OpenGL reported an error during the frame, since the picture may then be wrong. */
    void endFrame() {
        sampler.endFrame();
        textures.endFrame();
        blended.endFrame();
        int error = gl.glGetError();
        if (error != GL_NO_ERROR) {
            throw new GLException(
                    error == GL_OUT_OF_MEMORY
                            ? "OpenGL is out of memory"
                            : "OpenGL error 0x" + Integer.toHexString(error));
        }
    }

    TextureCache textures() {
        return textures;
    }

    void dispose() {
        sampler.clear();
        textures.dispose();
        blended.dispose();
        programs.dispose();
        gl.glDeleteVertexArrays(1, vertexArray, 0);
    }

    private void fill(PixelRect area, int argb, PixelRect view) {
        if (area.isEmpty()) {
            return;
        }
        gl.glViewport(0, 0, view.width(), view.height());
        programs.use("fill.frag");
        gl.glUniform4f(
                programs.uniform("color"), channel(argb, 16), channel(argb, 8), channel(argb, 0), channel(argb, 24));
        if (argb >>> 24 != 0xff) {
            gl.glEnable(GL_BLEND);
            gl.glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
        }
        programs.draw(
                new PixelRect(area.x() - view.x(), area.y() - view.y(), area.width(), area.height()),
                view.width(),
                view.height());
        gl.glDisable(GL_BLEND);
    }

    private void draw(SampledRaster raster, ColorMap colors, PixelRect view) {
        List<Run> columns = Run.covering(raster.columns(), view.x(), view.width());
        for (Run y : Run.covering(raster.rows(), view.y(), view.height())) {
            for (Run x : columns) {
                PieceTextures piece = textures.colored(new GridPiece(raster.grid(), x.piece(), y.piece()), colors);
                gl.glViewport(0, 0, view.width(), view.height());
                programs.use(
                        "cells.frag",
                        piece.hasHoles ? "HOLES" : "SOLID",
                        samplerRounds ? "SAMPLER_ROUNDS" : "SAMPLER_TRUNCATES");
                piece.colors.bind(gl, 0);
                float columnCount = piece.colors.width();
                float rowCount = piece.colors.height();
                gl.glUniform4f(
                        programs.uniform("cornerSpots"),
                        x.fromCell() / columnCount,
                        y.fromCell() / rowCount,
                        x.toCell() / columnCount,
                        y.toCell() / rowCount);
                programs.draw(new PixelRect(x.start(), y.start(), x.length(), y.length()), view.width(), view.height());
            }
        }
    }

    private static float channel(int argb, int shift) {
        return ((argb >> shift) & 0xff) / 255f;
    }
}
