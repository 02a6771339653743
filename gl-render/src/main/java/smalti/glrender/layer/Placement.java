package smalti.glrender.layer;

/**
 * Where a grid lands: the outer edges of column 0 and row 0 at (x0, y0), and those of the last column and row at
 * (x1, y1). Either axis may run backwards, and reach far off screen.
 */
public record Placement(double x0, double y0, double x1, double y1) {
    public Placement {
        if (!Double.isFinite(x1 - x0) || !Double.isFinite(y1 - y0)) {
            throw new IllegalArgumentException(
                    "A placement must be finite, not (" + x0 + ", " + y0 + ") to (" + x1 + ", " + y1 + ")");
        }
    }
}
