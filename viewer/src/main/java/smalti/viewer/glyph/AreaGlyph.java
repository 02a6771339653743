package smalti.viewer.glyph;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import smalti.viewer.paint.Pen;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Warnings;

/** The space between the two ends of each series' ranges. */
public final class AreaGlyph implements Glyph {
    private final Optional<Direction> along;
    private final Curve curve;

    /** {@code along} is the direction in which its rows are in order, if they are. */
    public AreaGlyph(Keys options, Optional<Direction> along, Warnings warnings) {
        this.along = along;
        this.curve = Curve.read(options, warnings);
    }

    @Override
    public void paint(Pen pen, Placed placed) {
        pieces(placed, pen.scale()).forEach(piece -> placed.draw(pen, piece.shape(), piece.row()));
    }

    @Override
    public OptionalInt at(Placed placed, Point2D point) {
        Direction direction = along.orElse(Direction.X);
        double[] positions = edge(placed, direction, 1);
        double wanted = direction.pick(point.getX(), point.getY());
        return Series.of(placed, along).stream()
                .flatMap(rows ->
                        IntStream.of(rows)
                                .boxed()
                                .min(Comparator.comparingDouble(row -> Math.abs(positions[row] - wanted)))
                                .stream())
                .mapToInt(row -> row)
                .filter(row -> placed.span(direction.other(), row).contains(direction.pick(point.getY(), point.getX())))
                .max();
    }

    private List<Series.Piece> pieces(Placed placed, double scale) {
        List<double[]> edges = List.of(
                edge(placed, Direction.X, 2),
                edge(placed, Direction.Y, 2),
                edge(placed, Direction.X, 1),
                edge(placed, Direction.Y, 1));
        return placed.kept(
                        Series.Pieces.class,
                        scale,
                        () -> new Series.Pieces(Series.of(placed, along).stream()
                                .flatMap(rows -> Series.unbroken(rows, edges).stream())
                                .flatMap(rows -> Series.byLook(rows, placed).stream())
                                .map(rows -> {
                                    int[] top = thinned(rows, edges.get(0), edges.get(1), scale);
                                    int[] base = thinned(rows, edges.get(2), edges.get(3), scale);
                                    int[] back = IntStream.rangeClosed(1, base.length)
                                            .map(at -> base[base.length - at])
                                            .toArray();
                                    Path2D outline = curve.through(
                                            Series.take(edges.get(0), top), Series.take(edges.get(1), top));
                                    outline.append(
                                            curve.reversed()
                                                    .through(
                                                            Series.take(edges.get(2), back),
                                                            Series.take(edges.get(3), back)),
                                            true);
                                    outline.closePath();
                                    return new Series.Piece(outline, rows[0]);
                                })
                                .toList()))
                .each();
    }

    private int[] thinned(int[] rows, double[] xs, double[] ys, double scale) {
        return along.map(direction -> Series.thinned(rows, direction.pick(xs, ys), direction.pick(ys, xs), scale))
                .orElse(rows);
    }

    /** Along its own direction a bin counts as its middle. An end that is not given is the other one. */
    private double[] edge(Placed placed, Direction direction, int end) {
        boolean lacksEnd = end == 2
                && !placed.rows().has(direction.id() + 2)
                && placed.rows().has(direction.id() + 1)
                && !placed.rows().has(direction.id());
        return along.equals(Optional.of(direction))
                ? placed.points(direction)
                : placed.ends(direction, lacksEnd ? 1 : end);
    }
}
