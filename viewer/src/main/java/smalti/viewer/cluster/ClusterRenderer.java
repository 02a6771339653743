package smalti.viewer.cluster;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import smalti.viewer.paint.Pen;

/**
 * A way to draw the objects of the mark {@code clusters}. Renderers are found by {@link ServiceLoader}, so each is a public
 * class with no state and a public constructor with no arguments.
 */
public interface ClusterRenderer {
    /**
     * One object in a frame.
     *
     * @param box its bounding box in layout pixels, about its position
     * @param age how many levels up it first appeared
     */
    record Item(Rectangle2D box, int count, int age, String text, Optional<BufferedImage> image) {}

    /**
     * What is to be drawn.
     *
     * @param items the most important last. Some lie a little beyond {@code area}.
     * @param spacing how far apart two are at least, in layout pixels
     */
    record Scene(List<Item> items, Rectangle area, double spacing, Color color) {
        /** Those whose positions are in view. */
        public List<Item> inView() {
            Rectangle reach = new Rectangle(area);
            reach.grow(1, 1);
            return items.stream()
                    .filter(item ->
                            reach.contains(item.box().getCenterX(), item.box().getCenterY()))
                    .toList();
        }
    }

    /** As the option {@code render} spells it. */
    String name();

    /** The bounding box, unless the mark gives one. */
    Dimension size();

    /** Called on the UI thread for every frame. */
    void paint(Pen pen, Scene scene);
}
