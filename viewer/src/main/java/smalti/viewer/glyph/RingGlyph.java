package smalti.viewer.glyph;

import java.awt.geom.Path2D;
import java.util.List;
import smalti.viewer.paint.Pen;
import smalti.viewer.spec.Direction;
import smalti.viewer.supply.Rows;

/** The outlines of each series, such as one level of a contour map. A ring within another is a hole in it. */
public final class RingGlyph implements Glyph {
    /** The column that numbers the rings. */
    public static final String RING = "ring";

    @Override
    public void paint(Pen pen, Placed placed) {
        double[] xs = placed.points(Direction.X);
        double[] ys = placed.points(Direction.Y);
        Curve closed = new Curve(Curve.Kind.LINEAR, true, 0);
        placed.kept(
                        Series.Pieces.class,
                        1,
                        () -> new Series.Pieces(placed.rows().groups(placed.shown(), List.of(Rows.SERIES)).stream()
                                .map(rows -> {
                                    Path2D rings = new Path2D.Double(Path2D.WIND_EVEN_ODD);
                                    placed.rows()
                                            .groups(rows, List.of(RING))
                                            .forEach(ring -> rings.append(
                                                    closed.through(Series.take(xs, ring), Series.take(ys, ring)),
                                                    false));
                                    return new Series.Piece(rings, rows[0]);
                                })
                                .toList()))
                .each()
                .forEach(piece -> placed.draw(pen, piece.shape(), piece.row()));
    }
}
