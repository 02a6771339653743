package smalti.tiles.cluster;

import static smalti.tiles.cluster.Slots.NONE;

import java.util.Arrays;

/**
 * An order of the slots in which every cluster of every level is one run. Each object is followed by its children with
 * all of theirs, the deepest child first, so going a level down only cuts runs short.
 */
final class Lineage {
    private final int[] slotAt;
    private final int[] position;
    private final int[] lastChild;
    private final int[] previous;
    private int lastRoot = NONE;

    Lineage(Slots slots) {
        int count = slots.size();
        int[] upwards = deepestFirst(slots);
        int[] size = new int[count];
        this.position = new int[count];
        this.lastChild = new int[count];
        this.previous = new int[count];
        Arrays.fill(size, 1);
        Arrays.fill(lastChild, NONE);
        int beforeRoot = 0;
        for (int slot : upwards) {
            int parent = slots.parent[slot];
            if (parent == NONE) {
                position[slot] = beforeRoot;
                beforeRoot += size[slot];
                previous[slot] = lastRoot;
                lastRoot = slot;
            } else {
                position[slot] = size[parent];
                size[parent] += size[slot];
                previous[slot] = lastChild[parent];
                lastChild[parent] = slot;
            }
        }
        // So far a position counts from the parent's.
        this.slotAt = size;
        for (int index = count - 1; index >= 0; index--) {
            int slot = upwards[index];
            position[slot] += slots.parent[slot] == NONE ? 0 : position[slots.parent[slot]];
            slotAt[position[slot]] = slot;
        }
    }

    int slotAt(int at) {
        return slotAt[at];
    }

    /** This and the next two give positions, or NONE. */
    int lastChildOf(int slot) {
        return positionOf(lastChild[slot]);
    }

    int siblingBefore(int slot) {
        return positionOf(previous[slot]);
    }

    int lastRoot() {
        return positionOf(lastRoot);
    }

    private int positionOf(int slot) {
        return slot == NONE ? NONE : position[slot];
    }

    private static int[] deepestFirst(Slots slots) {
        int[] starts = new int[Slots.HIDDEN + 2];
        for (int slot = 0; slot < slots.size(); slot++) {
            starts[Slots.HIDDEN - slots.level[slot] + 1]++;
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        int[] sorted = new int[slots.size()];
        for (int slot = 0; slot < slots.size(); slot++) {
            sorted[starts[Slots.HIDDEN - slots.level[slot]]++] = slot;
        }
        return sorted;
    }
}
