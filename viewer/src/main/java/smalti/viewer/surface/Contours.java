package smalti.viewer.surface;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;

/** The outlines of the places where a grid reaches a level, by marching squares between the centres of its cells. */
public final class Contours {
    private final double[] cells;
    private final int columns;
    private final int rows;
    private final double level;

    /** From each crossed side of a square to the next. A side is numbered twice its first corner, plus one if it is upright. */
    private final Map<Integer, Integer> next = new LinkedHashMap<>();

    private Contours(double[] cells, int columns, double level) {
        this.cells = cells;
        this.columns = columns;
        this.rows = cells.length / columns;
        this.level = level;
    }

    /** Closed rings, in units of cells from the grid's corner. One that meets the grid's edge runs along it. */
    public static List<List<Point2D>> at(double[] cells, int columns, double level) {
        return new Contours(cells, columns, level).trace();
    }

    private List<List<Point2D>> trace() {
        for (int y = -1; y < rows; y++) {
            for (int x = -1; x < columns; x++) {
                cross(x, y);
            }
        }
        List<List<Point2D>> rings = new ArrayList<>();
        while (!next.isEmpty()) {
            List<Point2D> ring = new ArrayList<>();
            for (Integer side = next.keySet().iterator().next(); next.containsKey(side); side = next.remove(side)) {
                ring.add(crossing(Objects.requireNonNull(side)));
            }
            rings.add(ring);
        }
        return rings;
    }

    /** Goes round a square, and joins each side that leaves the high ground to the one by which it came onto it. */
    private void cross(int x, int y) {
        int high = (isHigh(x, y) ? 1 : 0)
                | (isHigh(x + 1, y) ? 2 : 0)
                | (isHigh(x + 1, y + 1) ? 4 : 0)
                | (isHigh(x, y + 1) ? 8 : 0);
        if (high == 0 || high == 15) {
            return;
        }
        int[] sides = {side(x, y, 0), side(x + 1, y, 1), side(x, y + 1, 0), side(x, y, 1)};
        IntPredicate isUp = corner -> ((high >> (corner & 3)) & 1) == 1;
        for (int corner = 0; corner < 4; corner++) {
            if (isUp.test(corner) && !isUp.test(corner + 1)) {
                int before = corner - 1;
                while (isUp.test(before)) {
                    before--;
                }
                next.put(sides[corner], sides[before & 3]);
            }
        }
    }

    private int side(int x, int y, int isUpright) {
        return 2 * ((y + 1) * (columns + 2) + x + 1) + isUpright;
    }

    private Point2D crossing(int side) {
        int x = side / 2 % (columns + 2) - 1;
        int y = side / 2 / (columns + 2) - 1;
        int upright = side % 2;
        double share = (level - value(x, y)) / (value(x + 1 - upright, y + upright) - value(x, y));
        double along = Double.isNaN(share) ? 0.5 : share;
        return new Point2D.Double(x + 0.5 + along * (1 - upright), y + 0.5 + along * upright);
    }

    private boolean isHigh(int x, int y) {
        return value(x, y) >= level;
    }

    private double value(int x, int y) {
        return x < 0 || y < 0 || x >= columns || y >= rows ? Double.NaN : cells[y * columns + x];
    }
}
