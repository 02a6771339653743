package smalti.viewer.glyph;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import smalti.viewer.axis.Scale;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Theme;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Keys;

/** A fitted line in its confidence band, which has the line's colour unless it has one of its own. */
public final class FitGlyph implements Glyph {
    /** Java2D is slow and inexact with points that lie very far out of view. */
    private static final double FARTHEST = 1e5;

    private static final double USUAL_BAND_OPACITY = 0.22;

    private final boolean hasFill;
    private final double bandOpacity;

    public FitGlyph(Keys options) {
        this.hasFill = options.has("fill");
        this.bandOpacity = options.has("fillOpacity") ? 1 : USUAL_BAND_OPACITY;
    }

    @Override
    public void paint(Pen pen, Placed placed) {
        for (int[] rows : Series.of(placed, Optional.empty())) {
            int first = rows[0];
            Color line = new Color(placed.stroke(first) >>> 24 == 0 ? placed.fill(first) : placed.stroke(first), true);
            if (placed.rows().column("y2").at(first)
                    > placed.rows().column("y1").at(first)) {
                Path2D band = trace(placed, placed.ends(Direction.Y, 2), rows);
                band.append(
                        trace(
                                placed,
                                placed.ends(Direction.Y, 1),
                                IntStream.rangeClosed(1, rows.length)
                                        .map(at -> rows[rows.length - at])
                                        .toArray()),
                        true);
                pen.fill(
                        Theme.faded(
                                hasFill
                                        ? new Color(placed.fill(first), true)
                                        : Theme.faded(line, placed.ink().fillOpacity()),
                                bandOpacity),
                        band);
            }
            pen.stroke(
                    line,
                    trace(placed, placed.points(Direction.Y), rows),
                    Pen.strokeOf(
                            placed.width(first),
                            placed.ink().cap(),
                            placed.ink().dashes()));
        }
    }

    /** Anywhere above or below the only line. */
    @Override
    public OptionalInt at(Placed placed, Point2D point) {
        return placed.nearest(point, List.of(Direction.X), FARTHEST);
    }

    private static Path2D trace(Placed placed, double[] heights, int[] rows) {
        Scale y = placed.frame().y();
        int[] placeable = IntStream.of(rows)
                .filter(row -> !Double.isNaN(placed.points(Direction.X)[row]))
                .toArray();
        // What a log axis cannot place lies beyond its low end.
        double[] ys = DoubleStream.of(Series.take(heights, placeable))
                .map(pixel -> Double.isNaN(pixel) ? Math.copySign(FARTHEST, y.start() - y.end()) : pixel)
                .toArray();
        return placeable.length == 0
                ? new Path2D.Double()
                : new Curve(Curve.Kind.LINEAR, false, 0)
                        .through(Series.take(placed.points(Direction.X), placeable), ys);
    }
}
