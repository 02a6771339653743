package smalti.viewer.paint;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;

/** Draws in layout pixels, with every edge on a whole device pixel so that it stays sharp. Lives for one frame. */
public final class Pen {
    private final Graphics2D graphics;
    private final double scale;
    private final Theme theme;

    /** {@code graphics} must already map one layout pixel to {@code scale} device pixels. */
    public Pen(Graphics2D graphics, double scale, Theme theme) {
        this.graphics = graphics;
        this.scale = scale;
        this.theme = theme;
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    public Theme theme() {
        return theme;
    }

    /** How many device pixels there are to a layout pixel. */
    public double scale() {
        return scale;
    }

    /** The size of a device pixel in layout pixels. */
    public double devicePixel() {
        return 1 / scale;
    }

    /** The width of a thin line: about one layout pixel, in whole device pixels. */
    public double hairline() {
        return Math.max(1, Math.floor(scale)) / scale;
    }

    /** Fills the box between two corners, given in any order. It is never thinner than a device pixel. */
    public void fill(Color color, double x0, double y0, double x1, double y1) {
        double left = snap(Math.min(x0, x1));
        double top = snap(Math.min(y0, y1));
        double width = Math.max(devicePixel(), snap(Math.max(x0, x1)) - left);
        double height = Math.max(devicePixel(), snap(Math.max(y0, y1)) - top);
        fill(color, new Rectangle2D.Double(left, top, width, height));
    }

    public void fill(Color color, Shape shape) {
        graphics.setColor(color);
        graphics.fill(shape);
    }

    /** A thin line just inside the box's edges. */
    public void outline(Color color, Rectangle2D box) {
        double line = hairline();
        fill(color, box.getMinX(), box.getMinY(), box.getMaxX(), box.getMinY() + line);
        fill(color, box.getMinX(), box.getMaxY() - line, box.getMaxX(), box.getMaxY());
        fill(color, box.getMinX(), box.getMinY(), box.getMinX() + line, box.getMaxY());
        fill(color, box.getMaxX() - line, box.getMinY(), box.getMaxX(), box.getMaxY());
    }

    public void polyline(Color color, Path2D line) {
        polyline(color, line, 1);
    }

    public void polyline(Color color, Path2D line, double width) {
        graphics.setColor(color);
        graphics.setStroke(new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
        graphics.draw(line);
    }

    public void stroke(Color color, Shape line, Stroke stroke) {
        graphics.setColor(color);
        graphics.setStroke(stroke);
        graphics.draw(line);
    }

    /** Draws turned clockwise about a point. */
    public void turned(double degrees, double x, double y, Runnable drawing) {
        AffineTransform before = graphics.getTransform();
        graphics.rotate(Math.toRadians(degrees), x, y);
        drawing.run();
        graphics.setTransform(before);
    }

    /** A stroke with round joins. It is solid if there are no dashes. */
    public static Stroke strokeOf(double width, int cap, List<Double> dashes) {
        float[] lengths = new float[dashes.size()];
        IntStream.range(0, lengths.length)
                .forEach(index -> lengths[index] = dashes.get(index).floatValue());
        return new BasicStroke((float) width, cap, BasicStroke.JOIN_ROUND, 1, lengths.length == 0 ? null : lengths, 0);
    }

    /** A rounded patch of paper that keeps text readable on top of data. */
    public void plate(double x, double y, double width, double height) {
        fill(Theme.faded(theme.paper(), 0.88), new RoundRectangle2D.Double(x, y, width, height, 6, 6));
    }

    /** Text that starts at {@code x}, with its digits and capitals centred on {@code middle}. */
    public void text(Font font, Color color, String text, double x, double middle) {
        graphics.setFont(font);
        graphics.setColor(color);
        graphics.drawString(text, (float) snap(x), (float) snap(Fonts.baseline(font, middle)));
    }

    /** Text that reads upwards from {@code y}, centred on {@code middle}. */
    public void textUpwards(Font font, Color color, String text, double middle, double y) {
        AffineTransform before = graphics.getTransform();
        graphics.transform(AffineTransform.getQuadrantRotateInstance(-1));
        text(font, color, text, -y, middle);
        graphics.setTransform(before);
    }

    public void image(BufferedImage image, Rectangle2D box) {
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.drawImage(
                image,
                new AffineTransform(
                        box.getWidth() / image.getWidth(),
                        0,
                        0,
                        box.getHeight() / image.getHeight(),
                        box.getX(),
                        box.getY()),
                null);
    }

    public void clipped(Rectangle2D box, Runnable drawing) {
        Shape before = graphics.getClip();
        double left = snap(box.getMinX());
        double top = snap(box.getMinY());
        graphics.clip(new Rectangle2D.Double(left, top, snap(box.getMaxX()) - left, snap(box.getMaxY()) - top));
        drawing.run();
        graphics.setClip(before);
    }

    private double snap(double position) {
        return (double) Math.round(position * scale) / scale;
    }
}
