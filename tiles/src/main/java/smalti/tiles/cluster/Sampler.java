package smalti.tiles.cluster;

import static smalti.tiles.cluster.Slots.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Picks one level's new objects: those that a walk through all rows in order of importance would take, if it took each
 * that is a spacing clear of the objects so far.
 *
 * <p>No walk is needed for that, nor a sort. A cell's candidate is its most important row that is still clear, and is taken
 * once it outranks its neighbours' candidates. The result is the same in whatever order cells are visited, so each thread
 * settles what hangs only on its own run of cells, and one settles the rest.
 */
final class Sampler {
    private static final int RUNS_PER_THREAD = 8;

    private final Slots slots;
    private final Cells cells;
    private final Cells above;
    private final double spacing;
    private final int[] candidate;

    private Sampler(Slots slots, Cells cells, Cells above) {
        this.slots = slots;
        this.cells = cells;
        this.above = above;
        this.spacing = Math.scalb(1.0, -cells.level);
        this.candidate = new int[cells.count];
    }

    /** Gives every slot its level and its parent. {@code onLevel} hears how many rows are still to be placed. */
    static void layOut(Slots slots, int threads, IntConsumer onLevel) {
        Cells above = Cells.of(slots);
        for (Cells cells = above.split(slots); cells.count > 0; above = cells, cells = cells.split(slots)) {
            Cells now = cells;
            onLevel.accept(IntStream.range(0, now.count)
                    .map(cell -> now.to[cell] - now.from[cell])
                    .sum());
            if (cells.level >= 0) {
                new Sampler(slots, cells, above).run(threads * RUNS_PER_THREAD);
            }
        }
    }

    private void run(int runs) {
        IntStream.range(0, cells.count)
                .parallel()
                .forEach(cell -> candidate[cell] = cells.object[cell] == NONE ? bestClear(cell) : NONE);
        IntStream.range(0, runs)
                .parallel()
                .forEach(run ->
                        settle((int) ((long) cells.count * run / runs), (int) ((long) cells.count * (run + 1) / runs)));
        settle(0, cells.count);
        for (int cell = 0; cell < cells.count && cells.level == ClusterPlan.DEEPEST; cell++) {
            while (cells.from[cell] < cells.to[cell]) {
                place(cell, cells.from[cell], Slots.HIDDEN, nearest(cells, cell, cells.from[cell]));
            }
        }
    }

    /** Follows each cell to the neighbour that it waits for. What waits for a cell beyond the run is left as it is. */
    private void settle(int first, int end) {
        BitSet waitsElsewhere = new BitSet();
        int[] path = new int[64];
        for (int start = first; start < end; start++) {
            int depth = 0;
            path[depth++] = start;
            while (depth > 0) {
                int cell = path[depth - 1];
                if (candidate[cell] == NONE) {
                    depth--;
                    continue;
                }
                int rival = NONE;
                boolean isStuck = waitsElsewhere.get(cell - first);
                for (int direction = 0; direction < Cells.AROUND && !isStuck; direction++) {
                    int other = cells.neighbour(cell, direction);
                    isStuck = other >= 0 && (other < first || other >= end);
                    if (other >= 0
                            && !isStuck
                            && candidate[other] != NONE
                            && slots.outranks(candidate[other], candidate[rival == NONE ? cell : rival])) {
                        rival = other;
                    }
                }
                if (isStuck) {
                    while (depth > 0) {
                        waitsElsewhere.set(path[--depth] - first);
                    }
                } else if (rival == NONE) {
                    take(cell);
                } else {
                    path = depth < path.length ? path : Arrays.copyOf(path, 2 * depth);
                    path[depth++] = rival;
                }
            }
        }
    }

    private void take(int cell) {
        int taken = place(
                cell,
                candidate[cell],
                (byte) cells.level,
                cells.level == 0 ? NONE : nearest(above, cells.parent[cell], candidate[cell]));
        cells.object[cell] = taken;
        candidate[cell] = NONE;
        for (int slot = cells.from[cell]; slot < cells.to[cell]; slot++) {
            if (slots.u[slot] == slots.u[taken] && slots.v[slot] == slots.v[taken]) {
                place(cell, slot, Slots.HIDDEN, taken);
            }
        }
        for (int direction = 0; direction < Cells.AROUND; direction++) {
            int other = cells.neighbour(cell, direction);
            if (other >= 0 && candidate[other] != NONE && slots.distance(candidate[other], taken) < spacing) {
                candidate[other] = bestClear(other);
            }
        }
    }

    /** Moves a row out of its cell's range, and returns the slot that it then keeps. */
    private int place(int cell, int slot, byte level, int parent) {
        int kept = cells.from[cell]++;
        slots.swap(slot, kept);
        slots.level[kept] = level;
        slots.parent[kept] = parent;
        return kept;
    }

    private int bestClear(int cell) {
        int best = NONE;
        int obstacle = NONE;
        for (int slot = cells.from[cell]; slot < cells.to[cell]; slot++) {
            // What was in the way of one row is likely in that of the next.
            if ((best == NONE || slots.outranks(slot, best))
                    && (obstacle == NONE || slots.distance(slot, obstacle) >= spacing)) {
                int other = obstacleTo(cell, slot);
                best = other == NONE ? slot : best;
                obstacle = other == NONE ? obstacle : other;
            }
        }
        return best;
    }

    private int obstacleTo(int cell, int slot) {
        for (int direction = 0; direction < Cells.AROUND; direction++) {
            int other = cells.objectAt(cell, direction);
            if (other != NONE && slots.distance(slot, other) < spacing) {
                return other;
            }
        }
        return NONE;
    }

    /** A row that a level left out has an object within a spacing there, and so in the squares around. */
    private int nearest(Cells level, int cell, int slot) {
        int nearest = NONE;
        double least = Double.POSITIVE_INFINITY;
        // Distances that are equal in the data differ by the rounding of their places.
        double rounding = 8 * Math.ulp(Math.abs(slots.u[slot]) + Math.abs(slots.v[slot]) + 2 * spacing);
        for (int direction = 0; direction < Cells.AROUND; direction++) {
            int other = level.objectAt(cell, direction);
            double distance = other == NONE ? Double.NaN : slots.distance(slot, other);
            if (distance < least - rounding || (distance <= least + rounding && slots.outranks(other, nearest))) {
                nearest = other;
                least = distance;
            }
        }
        return nearest;
    }
}
