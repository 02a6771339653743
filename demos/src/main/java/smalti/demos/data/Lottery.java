package smalti.demos.data;

import java.util.Arrays;

/** Draws positions in proportion to their weights in constant time, by Walker's alias method. Immutable. */
final class Lottery {
    private static final long LOW_HALF = 0xFFFFFFFFL;

    /** Each slot's low half is its chance out of 2^32 to win, and its high half is who wins otherwise. */
    private final long[] slots;

    Lottery(double[] weights) {
        int count = weights.length;
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        if (!(total > 0 && Double.isFinite(total))) {
            throw new IllegalArgumentException("weights add up to " + total);
        }
        double scale = count / total;
        double[] load = Arrays.stream(weights).map(weight -> weight * scale).toArray();
        slots = new long[count];
        // Two stacks in one array: light slots from the front, heavy ones from the back.
        int[] waiting = new int[count];
        int light = 0;
        int heavy = count;
        for (int slot = 0; slot < count; slot++) {
            slots[slot] = (long) slot << 32;
            waiting[load[slot] < 1 ? light++ : --heavy] = slot;
        }
        while (light > 0 && heavy < count) {
            int taker = waiting[--light];
            int giver = waiting[heavy];
            slots[taker] = ((long) giver << 32) | (long) (load[taker] * LOW_HALF);
            load[giver] -= 1 - load[taker];
            if (load[giver] < 1) {
                heavy++;
                waiting[light++] = giver;
            }
        }
    }

    int draw(Dice dice) {
        long bits = dice.bits();
        int slot = (int) (((bits >>> 32) * slots.length) >>> 32);
        long entry = slots[slot];
        // No branch, which would be mispredicted only once the entry has come from memory.
        int wins = (int) (((bits & LOW_HALF) - (entry & LOW_HALF)) >> 63);
        return (slot & wins) | ((int) (entry >>> 32) & ~wins);
    }
}
