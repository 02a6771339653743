package smalti.viewer.cluster;

import java.awt.Color;
import java.awt.geom.RoundRectangle2D;
import smalti.viewer.axis.Figures;
import smalti.viewer.paint.Fonts;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Theme;

/** Writes a cluster's count where there is little room. */
final class Counts {
    private Counts() {}

    /** Exact up to 9,999. */
    static String brief(int count) {
        return count < 10_000
                ? Integer.toString(count)
                : count < 999_500
                        ? Math.round(count / 1e3) + "k"
                        : Figures.to(count / 1e6, count < 9_950_000 ? 0.1 : 1) + "M";
    }

    /** In the top right corner of an object that stands for more than itself. */
    static void paintBadge(Pen pen, ClusterRenderer.Item item, Color color) {
        double width = Fonts.width(Fonts.NOTE, brief(item.count())) + 8;
        if (item.count() > 1 && width < item.box().getWidth() && item.box().getHeight() > 16) {
            double left = item.box().getMaxX() - width;
            pen.fill(color, new RoundRectangle2D.Double(left, item.box().getY(), width, 13, 13, 13));
            pen.text(
                    Fonts.NOTE,
                    inkOn(color),
                    brief(item.count()),
                    left + 4,
                    item.box().getY() + 6.5);
        }
    }

    static Color inkOn(Color color) {
        return Theme.brightness(color) < 0.6 ? Color.WHITE : Theme.LIGHT.ink();
    }
}
