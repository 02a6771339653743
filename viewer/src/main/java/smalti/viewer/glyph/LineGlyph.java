package smalti.viewer.glyph;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import smalti.viewer.paint.Pen;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Warnings;

/** A line through the points of each series. */
public final class LineGlyph implements Glyph {
    private final Optional<Direction> along;
    private final Curve curve;
    private final Markers markers;

    /** {@code along} is the direction in which its rows are in order, if they are. */
    public LineGlyph(Keys options, Optional<Direction> along, Warnings warnings) {
        this.along = along;
        this.curve = Curve.read(options, warnings);
        this.markers = Markers.read(options);
    }

    @Override
    public void paint(Pen pen, Placed placed) {
        double[] xs = placed.points(Direction.X);
        double[] ys = placed.points(Direction.Y);
        Supplier<Stream<int[]>> runs = () ->
                Series.of(placed, along).stream().flatMap(rows -> Series.unbroken(rows, List.of(xs, ys)).stream());
        placed.kept(
                        Series.Pieces.class,
                        pen.scale(),
                        () -> new Series.Pieces(runs.get()
                                .map(rows -> along.map(direction -> Series.thinned(
                                                rows, direction.pick(xs, ys), direction.pick(ys, xs), pen.scale()))
                                        .orElse(rows))
                                .flatMap(rows -> Series.byLook(rows, placed).stream())
                                .map(rows -> new Series.Piece(
                                        rows.length == 1
                                                ? new Line2D.Double(xs[rows[0]], ys[rows[0]], xs[rows[0]], ys[rows[0]])
                                                : curve.through(Series.take(xs, rows), Series.take(ys, rows)),
                                        rows[0]))
                                .toList()))
                .each()
                .forEach(piece -> placed.draw(pen, piece.shape(), piece.row()));
        if (!markers.isEmpty()) {
            runs.get()
                    .forEach(rows ->
                            markers.paint(pen, placed, Series.take(xs, rows), Series.take(ys, rows), at -> rows[at]));
        }
    }

    /** Anywhere on a line is at the nearer end of that step. */
    @Override
    public OptionalInt at(Placed placed, Point2D point) {
        double[] xs = placed.points(Direction.X);
        double[] ys = placed.points(Direction.Y);
        double least = REACH * REACH;
        OptionalInt found = OptionalInt.empty();
        for (int[] rows :
                placed.kept(int[][].class, 1, () -> Series.of(placed, along).toArray(int[][]::new))) {
            for (int at = 0; at < rows.length; at++) {
                int one = rows[at];
                int other = rows[Math.min(rows.length - 1, at + 1)];
                double away = Line2D.ptSegDistSq(xs[one], ys[one], xs[other], ys[other], point.getX(), point.getY());
                if (away <= least) {
                    least = away;
                    found = OptionalInt.of(
                            point.distanceSq(xs[one], ys[one]) <= point.distanceSq(xs[other], ys[other]) ? one : other);
                }
            }
        }
        return found;
    }
}
