package smalti.viewer.dashboard;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.BufferedOutputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import smalti.engine.error.SmaltiException;
import smalti.engine.table.UserFiles;
import smalti.glrender.layer.Layer;
import smalti.glrender.layer.Picture;
import smalti.glrender.layer.Renderer;
import smalti.glrender.layer.Scene;
import smalti.viewer.axis.Figures;
import smalti.viewer.paint.Pen;
import smalti.viewer.plot.Notes;

/** Draws a dashboard, for the window and for files alike: layers by a renderer, then Java2D on top. For the UI thread. */
public final class DashboardPicture implements Picture {
    /** Keeps the image under a gigabyte or so. */
    private static final long MOST_PIXELS = 400_000_000;

    private final Dashboard dashboard;
    private final double zoom;
    private double devicePixels = 1;

    /** {@code zoom} is the size of a layout pixel in the units of the overlay's graphics. */
    public DashboardPicture(Dashboard dashboard, double zoom) {
        this.dashboard = dashboard;
        this.zoom = zoom;
    }

    /** The dashboard as it is now, with {@code scale} image pixels for each layout pixel. */
    public static BufferedImage toImage(Dashboard dashboard, Renderer renderer, double scale) {
        DashboardPicture picture = new DashboardPicture(dashboard, scale);
        BufferedImage image = picture.layers(renderer);
        Graphics2D graphics = image.createGraphics();
        picture.paintOverlay(graphics);
        graphics.dispose();
        return image;
    }

    /** What the renderer draws of it. */
    BufferedImage layers(Renderer renderer) {
        long width = Math.max(1, Math.round(dashboard.size().width * zoom));
        long height = Math.max(1, Math.round(dashboard.size().height * zoom));
        if (width * height > MOST_PIXELS) {
            throw new SmaltiException("a picture of " + width + " x " + height + " is over the limit of "
                    + Figures.count(MOST_PIXELS) + " pixels");
        }
        return renderer.render(scene((int) width, (int) height, 1));
    }

    public static void writePng(BufferedImage image, Path file) {
        UserFiles.writeAtomically(file, partial -> {
            try (OutputStream bytes = new BufferedOutputStream(Files.newOutputStream(partial))) {
                ImageIO.write(image, "png", bytes);
            }
        });
    }

    @Override
    public Scene scene(int width, int height, double scale) {
        devicePixels = zoom * scale;
        dashboard.plots().forEach(plot -> plot.setDensity(devicePixels));
        List<Layer> layers = dashboard.plots().stream()
                .flatMap(plot -> plot.layers(devicePixels).stream())
                .toList();
        return new Scene(width, height, dashboard.theme().paper().getRGB(), layers);
    }

    @Override
    public void paintOverlay(Graphics2D graphics) {
        Graphics2D zoomed = (Graphics2D) graphics.create();
        zoomed.scale(zoom, zoom);
        Pen pen = new Pen(zoomed, devicePixels, dashboard.theme());
        dashboard.panes().ifPresent(board -> board.paint(pen));
        dashboard.plots().forEach(plot -> plot.paint(pen));
        dashboard.controls().all().forEach(control -> control.paint(pen));
        if (dashboard.isSynthetic()) {
            dashboard.plots().stream()
                    .filter(plot -> !plot.marks().isEmpty())
                    .findFirst()
                    .ifPresent(plot -> Notes.paintSynthetic(pen, plot));
        }
        zoomed.dispose();
    }
}
