package smalti.tiles.array.storage;

import java.nio.ShortBuffer;

/**
 * Finds the least and greatest int16 of each lane in a group of lines, by folding the group in half until one line is
 * left. That gives long loops even where lines are short. Java 17 does not vectorise {@code Math.min} of integers, so a
 * comparison is spelled as a sign and a mask, in separate loops that stay within 16 bits. One per thread.
 */
final class ShortFolder {
    static final int MOST_VALUES = 1 << 15;

    private final short[] lows = new short[MOST_VALUES / 2];
    private final short[] highs = new short[MOST_VALUES / 2];
    private final short[] other = new short[MOST_VALUES / 2];
    private final short[] signs = new short[MOST_VALUES / 2];

    /** Folds {@code lines} lines, a power of two and at least 2, from index {@code at} on. */
    void fold(ShortBuffer from, int at, int lines, int lanes, double[] least, double[] greatest) {
        int count = lines / 2 * lanes;
        from.get(at, lows, 0, count).get(at, highs, 0, count).get(at + count, other, 0, count);
        compare(lows, other, signs, count);
        keepLesser(lows, other, signs, count);
        keepGreater(highs, other, signs, count);
        while (count > lanes) {
            count /= 2;
            System.arraycopy(lows, count, other, 0, count);
            compare(lows, other, signs, count);
            keepLesser(lows, other, signs, count);
            System.arraycopy(highs, count, other, 0, count);
            compare(highs, other, signs, count);
            keepGreater(highs, other, signs, count);
        }
        for (int i = 0; i < lanes; i++) {
            least[i] = lows[i];
            greatest[i] = highs[i];
        }
    }

    /** Half the difference, rounded down: it cannot overflow, and is negative exactly where {@code a < b}. */
    private static void compare(short[] a, short[] b, short[] signs, int count) {
        for (int i = 0; i < count; i++) {
            signs[i] = (short) ((a[i] >> 1) - (b[i] >> 1) - (~a[i] & b[i] & 1));
        }
    }

    private static void keepLesser(short[] a, short[] b, short[] signs, int count) {
        for (int i = 0; i < count; i++) {
            a[i] = (short) (b[i] ^ ((a[i] ^ b[i]) & (signs[i] >> 15)));
        }
    }

    private static void keepGreater(short[] a, short[] b, short[] signs, int count) {
        for (int i = 0; i < count; i++) {
            a[i] = (short) (a[i] ^ ((a[i] ^ b[i]) & (signs[i] >> 15)));
        }
    }
}
