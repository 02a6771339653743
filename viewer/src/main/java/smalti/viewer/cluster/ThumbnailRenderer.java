package smalti.viewer.cluster;

import java.awt.BasicStroke;
import java.awt.Dimension;
import java.awt.geom.Rectangle2D;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Symbol;

/** Its image, or a crossed frame if that cannot be read, with the count in a corner. */
public final class ThumbnailRenderer implements ClusterRenderer {
    @Override
    public String name() {
        return "thumbnail";
    }

    @Override
    public Dimension size() {
        return new Dimension(64, 64);
    }

    @Override
    public void paint(Pen pen, Scene scene) {
        for (Item item : scene.inView()) {
            Rectangle2D box = item.box();
            item.image()
                    .ifPresentOrElse(
                            image -> {
                                double zoom = 0.96
                                        * Math.min(
                                                box.getWidth() / image.getWidth(), box.getHeight() / image.getHeight());
                                pen.image(
                                        image,
                                        new Rectangle2D.Double(
                                                box.getCenterX() - zoom * image.getWidth() / 2,
                                                box.getCenterY() - zoom * image.getHeight() / 2,
                                                zoom * image.getWidth(),
                                                zoom * image.getHeight()));
                            },
                            () -> {
                                pen.outline(pen.theme().muted(), box);
                                pen.stroke(
                                        pen.theme().muted(),
                                        Symbol.TIMES.at(
                                                box.getCenterX(),
                                                box.getCenterY(),
                                                Math.min(box.getWidth(), box.getHeight()) / 6),
                                        new BasicStroke(1));
                            });
            Counts.paintBadge(pen, item, scene.color());
        }
    }
}
