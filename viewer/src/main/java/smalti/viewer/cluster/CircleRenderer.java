package smalti.viewer.cluster;

import java.awt.Dimension;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.List;
import smalti.viewer.paint.Fonts;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Symbol;
import smalti.viewer.paint.Theme;

/** A circle with the count in it. Both grow with the count, up to the greatest in view. */
public final class CircleRenderer implements ClusterRenderer {
    @Override
    public String name() {
        return "circle";
    }

    @Override
    public Dimension size() {
        return new Dimension(40, 40);
    }

    @Override
    public void paint(Pen pen, Scene scene) {
        List<Item> items = scene.inView();
        int most = items.stream().mapToInt(Item::count).max().orElse(1);
        for (Item item : items) {
            Rectangle2D box = item.box();
            double radius = Math.min(box.getWidth(), box.getHeight())
                    / 2
                    * (0.42 + 0.56 * Math.sqrt((item.count() - 1.0) / Math.max(9, most - 1)));
            String count = Counts.brief(item.count());
            Font font = Fonts.sized(
                    Fonts.TITLE,
                    Math.min(
                            0.3 * radius + 7,
                            1.75 * radius * Fonts.TITLE.getSize2D() / Fonts.width(Fonts.TITLE, count)));
            pen.fill(Theme.faded(scene.color(), 0.88), Symbol.CIRCLE.at(box.getCenterX(), box.getCenterY(), radius));
            if (radius >= 5) {
                pen.text(
                        font,
                        Counts.inkOn(scene.color()),
                        count,
                        box.getCenterX() - Fonts.width(font, count) / 2,
                        box.getCenterY());
            }
        }
    }
}
