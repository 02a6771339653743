package smalti.glrender.gl;

import static smalti.glrender.Samples.*;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import smalti.glrender.Samples;
import smalti.glrender.cpu.CpuRenderer;
import smalti.glrender.layer.Picture;
import smalti.glrender.layer.Scene;

/** One unrelated colour for each surface pixel, which no stretching or flipping survives, under a white square. */
final class TestPicture implements Picture {
    @Override
    public Scene scene(int width, int height, double scale) {
        return Samples.scene(width, height, raster(noise(width, height, 1), 0, height, width, 0));
    }

    @Override
    public void paintOverlay(Graphics2D g) {
        g.setColor(Color.WHITE);
        g.fillRect(8, 4, 20, 12);
    }

    BufferedImage expected(int width, int height, double scale) {
        BufferedImage image = new CpuRenderer().render(scene(width, height, scale));
        Graphics2D g = image.createGraphics();
        g.scale(scale, scale);
        paintOverlay(g);
        g.dispose();
        return image;
    }
}
