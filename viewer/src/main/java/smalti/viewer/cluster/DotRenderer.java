package smalti.viewer.cluster;

import java.awt.BasicStroke;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.List;
import smalti.viewer.paint.Fonts;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Symbol;
import smalti.viewer.paint.Theme;

/** A dot, which is the larger the further up it appeared, with its text beside it if the box has room. */
public final class DotRenderer implements ClusterRenderer {
    private static final int DROP = 11;

    @Override
    public String name() {
        return "dot";
    }

    @Override
    public Dimension size() {
        return new Dimension(14, 14);
    }

    @Override
    public void paint(Pen pen, Scene scene) {
        for (Item item : scene.inView()) {
            Rectangle2D box = item.box();
            Shape dot = Symbol.CIRCLE.at(
                    box.getCenterX(),
                    box.getCenterY(),
                    Math.min(Math.min(box.getWidth(), box.getHeight()) / 2, 2.6 + 0.7 * Math.min(4, item.age())));
            pen.stroke(Theme.faded(Theme.NIGHT, 0.6), dot, new BasicStroke(1.6f));
            pen.fill(scene.color(), dot);
            String text = Fonts.fit(Fonts.NOTE, item.text().lines().findFirst().orElse(""), box.getWidth());
            if (!text.isEmpty() && box.getHeight() >= 20) {
                // At the plot's edge the text moves inside, off the axis and its ticks.
                Rectangle area = scene.area();
                double width = Fonts.width(Fonts.NOTE, text);
                double left = Math.max(area.x, Math.min(area.getMaxX() - width, box.getCenterX() - width / 2));
                double middle = box.getCenterY() + (box.getCenterY() + 1.5 * DROP > area.getMaxY() ? -DROP : DROP);
                pen.stroke(
                        Theme.faded(Counts.inkOn(scene.color()), 0.7),
                        Fonts.outline(Fonts.NOTE, text, left, middle),
                        Pen.strokeOf(2.5, BasicStroke.CAP_ROUND, List.of()));
                pen.text(Fonts.NOTE, scene.color(), text, left, middle);
            }
        }
    }
}
