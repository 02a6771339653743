package smalti.glrender.gl;

import static smalti.glrender.Samples.*;

import com.jogamp.opengl.GL3;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import smalti.glrender.color.ColorMap;
import smalti.glrender.color.ColorScale;
import smalti.glrender.color.ColorScaleOptions;
import smalti.glrender.color.ColorScaleType;
import smalti.glrender.layer.Layer;
import smalti.glrender.layer.PixelRect;
import smalti.glrender.layer.Placement;
import smalti.glrender.layer.RasterLayer;
import smalti.glrender.layer.Scene;
import smalti.tiles.grid.Grid;

/** Prints the cost of a panning frame of tiles beside that of one bare textured quad. Run by hand; not a test. */
final class PanCost {
    private static final int WIDTH = 1600;
    private static final int HEIGHT = 1000;
    private static final int FRAMES = 150;

    private PanCost() {}

    public static void main(String[] args) throws GlUnavailableException {
        System.out.println(GlRenderer.describe());
        OffscreenContext context = new OffscreenContext();
        context.call(gl -> {
            new Framebuffer(gl).drawInto(Texture.colors(gl, WIDTH, HEIGHT, null), () -> {
                for (boolean holes : new boolean[] {false, true}) {
                    compare(gl, holes, 330, 260);
                    compare(gl, holes, 270, 205);
                }
            });
            return gl;
        });
        context.destroy();
    }

    private static void compare(GL3 gl, boolean holes, double tileWidth, double tileHeight) {
        List<Grid> tiles = IntStream.range(0, 30)
                .mapToObj(t -> holes ? noise(256, 256, t) : grid(256, 256, i -> i * 31 % 997))
                .toList();
        ColorMap colors =
                new ColorMap(scheme("viridis"), ColorScale.fit(ColorScaleOptions.of(ColorScaleType.LOG), tiles));
        ScenePainter painter = new ScenePainter(gl, ScenePainter.samplerRounds(gl));
        Programs programs = new Programs(gl);
        int texture = plainTexture(gl);
        PixelRect view = new PixelRect(0, 0, WIDTH, HEIGHT);
        double[] pan = new double[FRAMES];
        double[] quad = new double[FRAMES];
        for (int frame = 0; frame < FRAMES; frame++) {
            List<Layer> layers = new ArrayList<>();
            for (int t = 0; t < tiles.size(); t++) {
                int row = t / 6;
                double x = t % 6 * tileWidth - frame * 0.13;
                double y = row * tileHeight - frame * 0.11;
                layers.add(new RasterLayer(
                        tiles.get(t), new Placement(x, y + tileHeight, x + tileWidth, y), view, colors));
            }
            pan[frame] = millis(gl, () -> {
                painter.paint(new Scene(WIDTH, HEIGHT, BACKGROUND, layers), view);
                painter.endFrame();
            });
            quad[frame] = millis(gl, () -> {
                programs.use("bare.frag");
                gl.glBindTexture(GL3.GL_TEXTURE_2D, texture);
                gl.glUniform4f(programs.uniform("cornerSpots"), 0, 0, 1, 1);
                programs.draw(view, WIDTH, HEIGHT);
            });
        }
        Arrays.sort(pan);
        Arrays.sort(quad);
        System.out.printf(
                "tiles of %.0f x %.0f px, holes %b: median %.2f ms, bare quad %.2f ms, ratio %.2f%n",
                tileWidth, tileHeight, holes, pan[FRAMES / 2], quad[FRAMES / 2], pan[FRAMES / 2] / quad[FRAMES / 2]);
        painter.dispose();
    }

    private static int plainTexture(GL3 gl) {
        int[] id = new int[1];
        gl.glGenTextures(1, id, 0);
        gl.glBindTexture(GL3.GL_TEXTURE_2D, id[0]);
        gl.glTexParameteri(GL3.GL_TEXTURE_2D, GL3.GL_TEXTURE_MIN_FILTER, GL3.GL_NEAREST);
        gl.glTexParameteri(GL3.GL_TEXTURE_2D, GL3.GL_TEXTURE_MAG_FILTER, GL3.GL_NEAREST);
        IntBuffer noise = IntBuffer.wrap(
                new SplittableRandom(1).ints((long) WIDTH * HEIGHT).toArray());
        gl.glTexImage2D(GL3.GL_TEXTURE_2D, 0, GL3.GL_RGBA8, WIDTH, HEIGHT, 0, GL3.GL_RGBA, GL3.GL_UNSIGNED_BYTE, noise);
        return id[0];
    }

    private static double millis(GL3 gl, Runnable drawing) {
        long start = System.nanoTime();
        drawing.run();
        gl.glFinish();
        return (System.nanoTime() - start) / 1e6;
    }
}
