package smalti.viewer.glyph;

import java.awt.Color;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import smalti.viewer.axis.Figures;
import smalti.viewer.paint.Fonts;
import smalti.viewer.paint.Pen;
import smalti.viewer.supply.Column;

/** The rows' texts in lines, in their own order, each as large as its {@code size}. The greatest come first if not all fit. */
public final class TagGlyph implements Glyph {
    private static final int MOST = 150;
    private static final double SMALLEST = 9.5;
    private static final double LARGEST = 40;

    private record Tag(int row, String text, Font font, Rectangle2D box) {}

    private record Cloud(List<Tag> tags, int leftOff) {}

    @Override
    public void paint(Pen pen, Placed placed) {
        Cloud cloud = cloud(placed);
        cloud.tags()
                .forEach(tag -> pen.text(
                        tag.font(),
                        new Color(placed.fill(tag.row()), true),
                        tag.text(),
                        tag.box().getX(),
                        tag.box().getCenterY()));
        if (cloud.leftOff() > 0) {
            Rectangle inner = placed.frame().inner();
            pen.text(
                    Fonts.NOTE,
                    pen.theme().muted(),
                    "and " + Figures.count(cloud.leftOff()) + " smaller",
                    inner.x,
                    inner.getMaxY() + 9);
        }
    }

    @Override
    public OptionalInt at(Placed placed, Point2D point) {
        return cloud(placed).tags().stream()
                .filter(tag -> tag.box().contains(point))
                .mapToInt(Tag::row)
                .findFirst();
    }

    @Override
    public boolean isClipped() {
        return false;
    }

    /** Smaller letters and fewer tags are tried in turn until they fit. */
    private static Cloud cloud(Placed placed) {
        return placed.kept(Cloud.class, 1, () -> {
            Column sizes = placed.rows().column("size");
            List<Integer> ranked = IntStream.of(placed.shown())
                    .filter(row -> sizes.at(row) > 0)
                    .boxed()
                    .sorted(Comparator.comparingDouble(row -> -sizes.at(row)))
                    .toList();
            Rectangle inner = placed.frame().inner();
            double largest = LARGEST;
            for (int count = Math.min(MOST, ranked.size());
                    count > 0;
                    count = count * 9 / 10, largest = Math.max(2 * SMALLEST, 0.85 * largest)) {
                for (double most = largest; most >= 2 * SMALLEST; most *= 0.85) {
                    List<Tag> tags = flow(placed, ranked.subList(0, count), most);
                    double spare = inner.getMaxY()
                            - tags.stream()
                                    .mapToDouble(tag -> tag.box().getMaxY())
                                    .max()
                                    .orElseThrow();
                    if (spare >= 0) {
                        tags.forEach(tag -> tag.box()
                                .setRect(
                                        tag.box().getX(),
                                        tag.box().getY() + spare / 2,
                                        tag.box().getWidth(),
                                        tag.box().getHeight()));
                        return new Cloud(tags, placed.shown().length - count);
                    }
                }
            }
            return new Cloud(List.of(), placed.shown().length);
        });
    }

    /** A letter's area goes with the size, above a least one that can be read. */
    private static List<Tag> flow(Placed placed, List<Integer> ranked, double largest) {
        Column sizes = placed.rows().column("size");
        Rectangle inner = placed.frame().inner();
        List<Tag> tags = new ArrayList<>();
        List<Tag> line = new ArrayList<>();
        double x = 0;
        double top = inner.y;
        for (int row : ranked.stream().sorted().toList()) {
            Font font = Fonts.sized(
                    Fonts.NOTE, Math.max(SMALLEST, largest * Math.sqrt(sizes.at(row) / sizes.at(ranked.get(0)))));
            String text = Fonts.fit(font, placed.rows().column("text").describe(row), inner.width);
            double width = Fonts.width(font, text);
            if (x + width > inner.width && !line.isEmpty()) {
                top = set(line, inner, top);
                tags.addAll(line);
                line.clear();
                x = 0;
            }
            line.add(new Tag(row, text, font, new Rectangle2D.Double(x, 0, width, font.getSize2D() * 1.2)));
            x += width + 14;
        }
        set(line, inner, top);
        tags.addAll(line);
        return tags;
    }

    /** Centres a line's tags below {@code top}, and gives its foot. */
    private static double set(List<Tag> line, Rectangle inner, double top) {
        double height =
                line.stream().mapToDouble(tag -> tag.box().getHeight()).max().orElseThrow();
        double shift = inner.x + (inner.width - line.get(line.size() - 1).box().getMaxX()) / 2;
        line.forEach(tag -> tag.box()
                .setRect(
                        tag.box().getX() + shift,
                        top + (height - tag.box().getHeight()) / 2,
                        tag.box().getWidth(),
                        tag.box().getHeight()));
        return top + height + 1;
    }
}
