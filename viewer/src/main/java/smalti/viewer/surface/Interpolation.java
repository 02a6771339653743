package smalti.viewer.surface;

import java.awt.geom.Point2D;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;

/** Ways of giving the cells that have no data a value from those that have. */
public enum Interpolation {
    /** That of the nearest. */
    NEAREST,

    /** Linear within each triangle of their Delaunay mesh, and that of the nearest outside it. */
    BARYCENTRIC,

    /** That of the nearest after two jumps, each in a random direction and as long as the way to the nearest. */
    RANDOM_WALK;

    private static final int JUMPS = 2;

    public double[] fill(double[] cells, int columns) {
        if (DoubleStream.of(cells).allMatch(Double::isNaN)) {
            return cells;
        }
        int[] nearest = nearest(cells, columns);
        SplittableRandom random = new SplittableRandom(1);
        double[] filled = new double[cells.length];
        for (int cell = 0; cell < cells.length; cell++) {
            filled[cell] = cells[nearest[this == RANDOM_WALK ? walk(cell, nearest, columns, random) : cell]];
        }
        if (this == BARYCENTRIC) {
            triangles(cells, columns).forEach(corners -> shade(corners, cells, filled, columns));
        }
        return filled;
    }

    /** For each cell the nearest that has data: first within its column, then among the columns around. */
    private static int[] nearest(double[] cells, int columns) {
        int rows = cells.length / columns;
        int[] inColumn = new int[cells.length];
        for (int cell = 0; cell < cells.length; cell++) {
            inColumn[cell] =
                    !Double.isNaN(cells[cell]) ? cell / columns : cell < columns ? -1 : inColumn[cell - columns];
        }
        for (int cell = (rows - 1) * columns - 1; cell >= 0; cell--) {
            int row = cell / columns;
            int below = inColumn[cell + columns];
            if (below >= 0 && (inColumn[cell] < 0 || Math.abs(below - row) < row - inColumn[cell])) {
                inColumn[cell] = below;
            }
        }
        return IntStream.range(0, cells.length)
                .map(cell -> {
                    int row = cell / columns;
                    long least = Long.MAX_VALUE;
                    int found = cell;
                    for (int away = 0; away < columns && (long) away * away < least; away++) {
                        for (int column = cell % columns - away;
                                column <= cell % columns + away;
                                column += Math.max(1, 2 * away)) {
                            int other = column < 0 || column >= columns ? -1 : inColumn[row * columns + column];
                            long distance = (long) away * away + (long) (other - row) * (other - row);
                            if (other >= 0 && distance < least) {
                                least = distance;
                                found = other * columns + column;
                            }
                        }
                    }
                    return found;
                })
                .toArray();
    }

    private static int walk(int start, int[] nearest, int columns, SplittableRandom random) {
        int cell = start;
        for (int jump = 0; jump < JUMPS && nearest[cell] != cell; jump++) {
            int x = cell % columns;
            int y = cell / columns;
            int nearestY = nearest[cell] / columns;
            double length = Point2D.distance(x, y, nearest[cell] % columns, nearestY);
            double angle = random.nextDouble(2 * Math.PI);
            cell = within(y + length * Math.sin(angle), nearest.length / columns) * columns
                    + within(x + length * Math.cos(angle), columns);
        }
        return cell;
    }

    private static int within(double position, int cells) {
        return (int) Math.max(0, Math.min(cells - 1, Math.round(position)));
    }

    private static Stream<Coordinate[]> triangles(double[] cells, int columns) {
        DelaunayTriangulationBuilder mesh = new DelaunayTriangulationBuilder();
        mesh.setSites(IntStream.range(0, cells.length)
                .filter(cell -> !Double.isNaN(cells[cell]))
                .mapToObj(cell -> new Coordinate(cell % columns, Math.floorDiv(cell, columns)))
                .toList());
        Geometry all = mesh.getTriangles(new GeometryFactory());
        return IntStream.range(0, all.getNumGeometries())
                .mapToObj(index -> all.getGeometryN(index).getCoordinates());
    }

    private static void shade(Coordinate[] corners, double[] cells, double[] filled, int columns) {
        Envelope box = CoordinateArrays.envelope(corners);
        double area = Triangle.signedArea(corners[0], corners[1], corners[2]);
        for (Coordinate at = new Coordinate(0, box.getMinY()); at.y <= box.getMaxY(); at.y++) {
            for (at.x = box.getMinX(); at.x <= box.getMaxX(); at.x++) {
                double value = 0;
                for (int corner = 0; corner < 3; corner++) {
                    double share = Triangle.signedArea(at, corners[(corner + 1) % 3], corners[(corner + 2) % 3]) / area;
                    value += share < 0
                            ? Double.NaN
                            : share * cells[(int) (corners[corner].y * columns + corners[corner].x)];
                }
                if (!Double.isNaN(value)) {
                    filled[(int) (at.y * columns + at.x)] = value;
                }
            }
        }
    }
}
