package smalti.viewer.glyph;

import java.awt.Color;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import smalti.viewer.axis.Category;
import smalti.viewer.paint.Fonts;
import smalti.viewer.paint.Pen;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;
import smalti.viewer.supply.Column;

/** Each row's text at its point. Text that would run off the plot is moved back onto it. */
public final class TextGlyph implements Glyph {
    private final Font font;
    private final Optional<Double> across;
    private final Optional<Double> down;
    private final double lineHeight;
    private final double widestInEms;
    private final double rotation;

    public TextGlyph(Keys options) {
        boolean isBold = options.get("fontWeight")
                .filter(weight -> weight.text().matches("bold|bolder|[6-9]00"))
                .isPresent();
        boolean isItalic = options.get("fontStyle")
                .filter(style -> !style.isText("normal"))
                .isPresent();
        Font family = options.flag("monospace")
                ? new Font(Font.MONOSPACED, isBold ? Font.BOLD : Font.PLAIN, 1)
                : isBold ? Fonts.TITLE : Fonts.NOTE;
        this.font = family.deriveFont(
                family.getStyle() | (isItalic ? Font.ITALIC : 0),
                Ink.constant(options, "fontSize")
                        .map(size -> size.between(0, 1000))
                        .orElse(10.0)
                        .floatValue());
        this.across = options.get("textAnchor")
                .map(node -> node.oneOf("text anchor", Map.of("start", 0.0, "middle", 0.5, "end", 1.0)));
        this.down = options.get("lineAnchor")
                .map(node -> node.oneOf("line anchor", Map.of("top", 0.0, "middle", 0.5, "bottom", 1.0)));
        this.lineHeight = options.number("lineHeight", 1);
        this.widestInEms = options.number("lineWidth", Double.POSITIVE_INFINITY);
        this.rotation = Ink.constant(options, "rotate").map(Node::number).orElse(0.0);
    }

    @Override
    public void paint(Pen pen, Placed placed) {
        Optional<Column> texts = placed.rows().find("text");
        IntPredicate isInFrame = placed.inFrame();
        IntStream.of(placed.shown())
                .filter(row -> isOnPlot(placed, row) || isInFrame.test(row))
                .filter(row -> texts.filter(column -> column.category(row).equals(Category.NULL))
                        .isEmpty())
                .forEach(row -> paint(
                        pen,
                        placed,
                        row,
                        texts.map(column -> column.describe(row)).orElse(Integer.toString(row))));
    }

    @Override
    public OptionalInt at(Placed placed, Point2D point) {
        return placed.nearest(point, List.of(Direction.values()), 2 * REACH);
    }

    @Override
    public boolean isClipped() {
        return false;
    }

    private void paint(Pen pen, Placed placed, int row, String text) {
        Font sized = placed.rows()
                .find("fontSize")
                .map(sizes -> Fonts.sized(font, Math.min(1000, sizes.at(row))))
                .orElse(font);
        if (!(sized.getSize2D() > 0)) {
            return;
        }
        List<String> lines = text.lines()
                .flatMap(line -> Fonts.wrap(sized, line, widestInEms * sized.getSize2D()).stream())
                .toList();
        double x = placed.points(Direction.X)[row];
        double y = placed.points(Direction.Y)[row];
        double step = lineHeight * sized.getSize2D();
        double turn = placed.rows()
                .find("rotate")
                .map(turns -> turns.at(row))
                .filter(Double::isFinite)
                .orElse(rotation);
        Rectangle bounds = placed.frame().bounds();
        double top = y - lines.size() * step * down.orElse(placed.ink().anchor().getY());
        double first = (turn == 0 ? Math.max(bounds.y, Math.min(bounds.getMaxY() - lines.size() * step, top)) : top)
                + step / 2;
        pen.turned(
                turn,
                x,
                y,
                () -> IntStream.range(0, lines.size()).forEach(index -> {
                    String line = lines.get(index);
                    double width = Fonts.width(sized, line);
                    double left =
                            x - width * across.orElse(placed.ink().anchor().getX());
                    double start = turn == 0 ? Math.max(bounds.x, Math.min(bounds.getMaxX() - width, left)) : left;
                    if (placed.stroke(row) >>> 24 != 0) {
                        placed.outline(pen, Fonts.outline(sized, line, start, first + index * step), row);
                    }
                    pen.text(sized, new Color(placed.fill(row), true), line, start, first + index * step);
                }));
    }

    private static boolean isOnPlot(Placed placed, int row) {
        double x = placed.points(Direction.X)[row];
        double y = placed.points(Direction.Y)[row];
        Rectangle bounds = placed.frame().bounds();
        return new Extent(bounds.x, bounds.getMaxX()).contains(x) && new Extent(bounds.y, bounds.getMaxY()).contains(y);
    }
}
