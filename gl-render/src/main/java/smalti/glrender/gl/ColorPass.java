package smalti.glrender.gl;

import com.jogamp.opengl.GL3;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import smalti.glrender.color.ColorMap;
import smalti.glrender.color.ColorScale;
import smalti.glrender.color.ColorScaleType;
import smalti.glrender.color.ColorScheme;
import smalti.glrender.color.RankSteps;
import smalti.glrender.layer.PixelRect;
import smalti.glrender.sampling.FrameCache;

/** Turns a texture of floats into one of colours, with color.frag. Owned by the thread that holds the context. */
final class ColorPass {
    static final int PALETTE_SIZE = 1024;

    private static final long TABLE_BYTES = 1L << 20;

    private final GL3 gl;
    private final Programs programs;
    private final Framebuffer framebuffer;
    private final FrameCache<ColorScheme, Texture> palettes;
    private final FrameCache<RankSteps, Texture> staircases;

    ColorPass(GL3 gl, Programs programs) {
        this.gl = gl;
        this.programs = programs;
        this.framebuffer = new Framebuffer(gl);
        this.palettes = new FrameCache<>(
                TABLE_BYTES, scheme -> (long) PALETTE_SIZE * Integer.BYTES, texture -> texture.delete(gl));
        this.staircases =
                new FrameCache<>(TABLE_BYTES, steps -> 2L * steps.size() * Float.BYTES, texture -> texture.delete(gl));
    }

    void run(PieceTextures textures, Encoding encoding, ColorMap colors) {
        if (encoding instanceof Encoding.Values) {
            useScale(colors.scale());
        } else {
            programs.use("color.frag", ColorScaleType.LINEAR.name());
            gl.glUniform4f(programs.uniform("domain"), 0, 1, 0, 1);
        }
        bind("palette", 1, palettes.get(colors.scheme(), () -> palette(colors.scheme())));
        bind("values", 0, textures.values);
        Texture target = textures.colors;
        PixelRect whole = new PixelRect(0, 0, target.width(), target.height());
        framebuffer.drawInto(target, () -> programs.draw(whole, whole.width(), whole.height()));
    }

    void endFrame() {
        palettes.endFrame();
        staircases.endFrame();
    }

    void dispose() {
        palettes.clear();
        staircases.clear();
        framebuffer.dispose();
    }

    private void useScale(ColorScale scale) {
        programs.use("color.frag", scale.type().name());
        if (scale.type() == ColorScaleType.EQUALIZED) {
            bind("steps", 2, staircases.get(scale.steps(), () -> staircase(scale.steps())));
            return;
        }
        double low = scale.transform(scale.min());
        double high = scale.transform(scale.max());
        gl.glUniform4f(programs.uniform("domain"), (float) scale.min(), (float) scale.max(), (float) low, (float)
                (1 / (high - low)));
        gl.glUniform1f(programs.uniform("constant"), (float) scale.constant());
    }

    private void bind(String sampler, int unit, Texture texture) {
        texture.bind(gl, unit);
        gl.glUniform1i(programs.uniform(sampler), unit);
    }

    private Texture palette(ColorScheme scheme) {
        int[] colors = new int[PALETTE_SIZE];
        Arrays.setAll(colors, entry -> scheme.argb(entry / (PALETTE_SIZE - 1.0)));
        return Texture.colors(gl, PALETTE_SIZE, 1, IntBuffer.wrap(colors));
    }

    private Texture staircase(RankSteps steps) {
        float[] table = new float[2 * steps.size()];
        for (int step = 0; step < steps.size(); step++) {
            // Rounded down, a step's value compares with every float as the double does.
            float nearest = (float) steps.value(step);
            table[step] = nearest > steps.value(step) ? Math.nextDown(nearest) : nearest;
            table[steps.size() + step] = (float) steps.position(step);
        }
        Texture texture = Texture.floats(gl, steps.size(), 2);
        texture.upload(gl, FloatBuffer.wrap(table));
        return texture;
    }
}
