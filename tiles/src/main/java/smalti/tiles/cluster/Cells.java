package smalti.tiles.cluster;

import static smalti.tiles.cluster.Slots.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One level's squares, a spacing wide, that still hold rows to be placed, in the order of a quadtree. A square has room
 * for one object, which only those in the eight around it can be too near.
 */
final class Cells {
    static final int AROUND = 9;
    private static final int MIDDLE = 4;

    final int level;
    final int count;

    /** The slots of each one's rows that are still to be placed. */
    final int[] from;

    final int[] to;
    final int[] object;

    /** Its number on the level above. */
    final int[] parent;

    /** For each of the nine squares about it: its number, or if it has none, {@code -2 - slot} of its object or of NONE. */
    private final int[] around;

    private Cells(int level, int count) {
        this.level = level;
        this.count = count;
        this.from = new int[count];
        this.to = new int[count];
        this.object = new int[count];
        this.parent = new int[count];
        this.around = new int[AROUND * count];
    }

    /** One square about the origin that holds all rows, some levels above the first. */
    static Cells of(Slots slots) {
        double reach = IntStream.range(0, slots.size())
                .parallel()
                .mapToDouble(slot -> Math.max(Math.abs(slots.u[slot]), Math.abs(slots.v[slot])))
                .max()
                .orElse(0);
        Cells all = new Cells(-2 - Math.max(0, Math.getExponent(reach)), 1);
        all.to[0] = slots.size();
        all.object[0] = NONE;
        Arrays.fill(all.around, NONE);
        all.around[MIDDLE] = 0;
        return all.split(slots, true);
    }

    /** Negative if that square has no rows to place. */
    int neighbour(int cell, int direction) {
        return around[AROUND * cell + direction];
    }

    int objectAt(int cell, int direction) {
        int entry = neighbour(cell, direction);
        return entry >= 0 ? object[entry] : -2 - entry;
    }

    /** The next level down. */
    Cells split(Slots slots) {
        return split(slots, false);
    }

    private Cells split(Slots slots, boolean isAboutOrigin) {
        double scale = Math.scalb(1.0, level);
        // For each quarter, first the end of its slots, and then its number.
        int[] ends = new int[4 * count];
        IntStream.range(0, count).parallel().forEach(cell -> {
            if (from[cell] == to[cell]) {
                Arrays.fill(ends, 4 * cell, 4 * cell + 4, to[cell]);
                return;
            }
            double across = isAboutOrigin ? 0 : (Math.floor(slots.u[from[cell]] * scale) + 0.5) / scale;
            double up = isAboutOrigin ? 0 : (Math.floor(slots.v[from[cell]] * scale) + 0.5) / scale;
            int half = slots.partition(slots.u, from[cell], to[cell], across);
            ends[4 * cell] = slots.partition(slots.v, from[cell], half, up);
            ends[4 * cell + 1] = half;
            ends[4 * cell + 2] = slots.partition(slots.v, half, to[cell], up);
            ends[4 * cell + 3] = to[cell];
        });
        int filled = 0;
        for (int quarter = 0; quarter < ends.length; quarter++) {
            filled += ends[quarter] > (quarter % 4 == 0 ? from[quarter / 4] : ends[quarter - 1]) ? 1 : 0;
        }
        Cells next = new Cells(level + 1, filled);
        for (int quarter = 0, child = 0, start = 0; quarter < ends.length; quarter++) {
            start = quarter % 4 == 0 ? from[quarter / 4] : start;
            int end = ends[quarter];
            ends[quarter] = end > start ? child : NONE;
            if (end > start) {
                next.from[child] = start;
                next.to[child] = end;
                next.parent[child++] = quarter / 4;
            }
            start = end;
        }
        IntStream.range(0, count).parallel().forEach(cell -> {
            for (int quarter = 0; quarter < 4; quarter++) {
                if (ends[4 * cell + quarter] != NONE) {
                    next.link(ends[4 * cell + quarter], quarter, this, ends, slots);
                }
            }
        });
        return next;
    }

    /** The squares about a quarter are quarters of those about its parent. */
    private void link(int cell, int quarter, Cells above, int[] quarters, Slots slots) {
        double scale = Math.scalb(1.0, level);
        for (int direction = 0; direction < AROUND; direction++) {
            int column = (quarter >> 1) + direction / 3 + 1;
            int row = (quarter & 1) + direction % 3 + 1;
            int outer = 3 * (column >> 1) + (row >> 1);
            int wanted = 2 * (column & 1) + (row & 1);
            int whole = above.neighbour(parent[cell], outer);
            int part = whole >= 0 ? quarters[4 * whole + wanted] : NONE;
            int held = part == NONE || direction == MIDDLE ? above.objectAt(parent[cell], outer) : NONE;
            if (held != NONE
                    && 2 * ((long) Math.floor(slots.u[held] * scale) & 1)
                                    + ((long) Math.floor(slots.v[held] * scale) & 1)
                            != wanted) {
                held = NONE;
            }
            around[AROUND * cell + direction] = part != NONE ? part : -2 - held;
            if (direction == MIDDLE) {
                object[cell] = held;
            }
        }
    }
}
