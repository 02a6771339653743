package smalti.viewer.glyph;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import smalti.viewer.axis.Scale;
import smalti.viewer.paint.Pen;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Keys;

/** A box over each row's ranges or bands: bars, cells and rectangles. With neither, it is the plot's frame. */
public final class RectGlyph implements Glyph {
    /** Insets would leave nothing of a narrower box. */
    private static final double LEAST_TO_INSET = 3;

    private final Optional<Direction> growth;
    private final Extent xInsets;
    private final Extent yInsets;
    private final double rounding;

    /** {@code growth} is the direction in which the boxes are bars. Their lengths are data, and take no general inset. */
    public RectGlyph(Keys options, Optional<Direction> growth) {
        double inset = options.number("inset", 0);
        double across = growth.equals(Optional.of(Direction.X)) ? 0 : inset;
        double down = growth.equals(Optional.of(Direction.Y)) ? 0 : inset;
        this.growth = growth;
        this.xInsets = new Extent(options.number("insetLeft", across), options.number("insetRight", across));
        this.yInsets = new Extent(options.number("insetTop", down), options.number("insetBottom", down));
        this.rounding = Math.max(options.number("rx", 0), options.number("ry", 0));
    }

    @Override
    public void paint(Pen pen, Placed placed) {
        for (int row : placed.shown()) {
            Extent across = side(pen, placed, Direction.X, row);
            Extent down = side(pen, placed, Direction.Y, row);
            if (across.isEmpty() || down.isEmpty()) {
                continue;
            }
            if (rounding > 0) {
                placed.draw(
                        pen,
                        new RoundRectangle2D.Double(
                                across.lo(), down.lo(), across.span(), down.span(), 2 * rounding, 2 * rounding),
                        row);
                continue;
            }
            if (placed.fill(row) >>> 24 != 0) {
                pen.fill(new Color(placed.fill(row), true), across.lo(), down.lo(), across.hi(), down.hi());
            }
            // On the pixels just inside, so that a thin outline is sharp.
            double half = pen.hairline() / 2;
            placed.outline(
                    pen,
                    new Rectangle2D.Double(
                            Math.round(across.lo()) + half,
                            Math.round(down.lo()) + half,
                            Math.rint(across.hi()) - Math.rint(across.lo()) - 2 * half,
                            Math.rint(down.hi()) - Math.rint(down.lo()) - 2 * half),
                    row);
        }
    }

    /** A point above a short bar is on that bar. */
    @Override
    public OptionalInt at(Placed placed, Point2D point) {
        BiPredicate<Direction, Integer> covers =
                (direction, row) -> placed.span(direction, row).contains(direction.pick(point.getX(), point.getY()));
        int[] beside = IntStream.of(placed.shown())
                .filter(row -> covers.test(growth.map(Direction::other).orElse(Direction.X), row))
                .toArray();
        OptionalInt exact = IntStream.of(beside)
                .filter(row -> covers.test(growth.orElse(Direction.Y), row))
                .max();
        return exact.isEmpty() && growth.isPresent() && beside.length == 1 ? OptionalInt.of(beside[0]) : exact;
    }

    private Extent side(Pen pen, Placed placed, Direction direction, int row) {
        Extent span = placed.span(direction, row);
        if (growth.equals(Optional.of(direction))
                && span.span() < pen.hairline()
                && placed.rows().has("_" + direction.id() + 1)) {
            double value = placed.rows().column("_" + direction.id() + 2).at(row)
                    - placed.rows().column("_" + direction.id() + 1).at(row);
            Scale scale = placed.frame().scale(direction);
            // One row among millions still shows.
            double step = Math.copySign(pen.hairline(), value * (scale.end() - scale.start()));
            double foot = step > 0 ? span.lo() : span.hi();
            return value == 0 ? Extent.NONE : Extent.between(foot, foot + step);
        }
        Extent insets = direction.pick(xInsets, yInsets);
        return span.span() < Math.max(LEAST_TO_INSET, insets.lo() + insets.hi())
                ? span
                : new Extent(span.lo() + insets.lo(), span.hi() - insets.hi());
    }
}
