package smalti.demos.data;

/** A polygon. Immutable. */
final class Outline {
    private final double[] corners;

    /** From x and y of each corner in turn. */
    Outline(double[] corners) {
        this.corners = corners.clone();
    }

    boolean contains(double x, double y) {
        boolean inside = false;
        for (int to = 0, from = corners.length - 2; to < corners.length; from = to, to += 2) {
            double below = corners[from + 1] - y;
            double above = corners[to + 1] - y;
            if ((below > 0) != (above > 0)
                    && x < corners[from] + (corners[to] - corners[from]) * below / (below - above)) {
                inside = !inside;
            }
        }
        return inside;
    }

    /** The least of x times {@code alongX} plus y times {@code alongY}, over the polygon. */
    double least(double alongX, double alongY) {
        double least = Double.POSITIVE_INFINITY;
        for (int at = 0; at < corners.length; at += 2) {
            least = Math.min(least, corners[at] * alongX + corners[at + 1] * alongY);
        }
        return least;
    }

    double most(double alongX, double alongY) {
        return -least(-alongX, -alongY);
    }
}
