package smalti.viewer.legend;

import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import smalti.viewer.axis.Category;
import smalti.viewer.axis.Figures;
import smalti.viewer.paint.Fonts;
import smalti.viewer.paint.Pen;
import smalti.viewer.plot.Swatch;

/** A legend's categories, set down its columns, or with none in lines of at most {@code width}. */
final class Swatches {
    static final int USUAL_WIDTH = 400;

    private static final int LINE = 18;
    private static final int MOST = 100;

    private final List<Swatch> each;
    private final int leftOff;
    private final Point corner;
    private final List<Rectangle2D> boxes = new ArrayList<>();

    Swatches(List<Swatch> all, Point corner, int columns, int width) {
        this.each = all.subList(0, Math.min(MOST, all.size()));
        this.leftOff = all.size() - each.size();
        this.corner = corner;
        double widest = each.stream().mapToDouble(Swatch::width).max().orElse(0);
        int lines = columns == 0 ? 0 : (each.size() + columns - 1) / columns;
        double x = 0;
        int line = 0;
        for (Swatch swatch : each) {
            if (columns > 0) {
                x = Math.floorDiv(boxes.size(), lines) * widest;
                line = boxes.size() % lines;
            } else if (x > 0 && x + swatch.width() > width) {
                x = 0;
                line++;
            }
            boxes.add(new Rectangle2D.Double(corner.x + x, corner.y + line * LINE, swatch.width(), LINE));
            x += swatch.width();
        }
    }

    List<Swatch> each() {
        return each;
    }

    Rectangle2D boxOf(int index) {
        return boxes.get(index);
    }

    Dimension size() {
        Rectangle all = boxes.stream()
                .map(Rectangle2D::getBounds)
                .reduce(Rectangle::union)
                .orElse(new Rectangle(corner.x, corner.y, 0, LINE));
        return new Dimension(all.width, all.height + (leftOff > 0 ? LINE : 0));
    }

    Optional<Category> at(Point2D point) {
        return IntStream.range(0, each.size())
                .filter(index -> boxes.get(index).contains(point))
                .mapToObj(index -> each.get(index).category())
                .findFirst();
    }

    void paint(Pen pen, Predicate<Category> isLeftOut) {
        IntStream.range(0, each.size())
                .forEach(index -> each.get(index)
                        .paint(
                                pen,
                                boxes.get(index).getX(),
                                boxes.get(index).getCenterY(),
                                isLeftOut.test(each.get(index).category()) ? 0.25 : 1));
        if (leftOff > 0) {
            pen.text(
                    Fonts.NOTE,
                    pen.theme().muted(),
                    "and " + Figures.count(leftOff) + " more",
                    corner.x,
                    corner.y + size().height - LINE / 2.0);
        }
    }
}
