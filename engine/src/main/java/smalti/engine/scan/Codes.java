package smalti.engine.scan;

/**
 * One small number for each of a run of rows, in one byte or two. The JIT compiles each loop once for either width.
 * Written by one thread, and after that read by any.
 */
final class Codes {
    static final int GREATEST = Character.MAX_VALUE;

    private static final int GREATEST_NARROW = 0xff;

    private final boolean isWide;
    private final byte[] narrow;
    private final char[] wide;
    private int firstRow;

    Codes(int rows, int greatest) {
        this.isWide = greatest > GREATEST_NARROW;
        this.narrow = new byte[isWide ? 0 : rows];
        this.wide = new char[isWide ? rows : 0];
    }

    static long bytesFor(long rows, int greatest) {
        return greatest > GREATEST_NARROW ? 2 * rows : rows;
    }

    int rows() {
        return narrow.length + wide.length;
    }

    long bytes() {
        return narrow.length + 2L * wide.length;
    }

    /** Makes a buffer stand for the rows from this one on. */
    void moveTo(int row) {
        firstRow = row;
    }

    void write(int row, int[] codes, int length) {
        int at = row - firstRow;
        if (isWide) {
            for (int index = 0; index < length; index++) {
                wide[at + index] = (char) codes[index];
            }
        } else {
            for (int index = 0; index < length; index++) {
                narrow[at + index] = (byte) codes[index];
            }
        }
    }

    /** Adds {@code stride} times the code of each of {@code length} rows. */
    void addTo(int[] places, int stride, int row, int length) {
        int at = row - firstRow;
        for (int index = 0; index < length; index++) {
            places[index] += get(at + index) * stride;
        }
    }

    /** The same for the picked rows, which are counted from {@code row}. */
    void addTo(int[] places, int stride, int row, int[] picks, int length) {
        int at = row - firstRow;
        for (int index = 0; index < length; index++) {
            places[index] += get(at + picks[index]) * stride;
        }
    }

    /** Copies those of the picks whose code lies in {@code from..to} to {@code kept}, and returns how many they are. */
    int keepWithin(int from, int to, int row, int[] picks, int length, int[] kept) {
        int at = row - firstRow;
        int count = 0;
        for (int index = 0; index < length; index++) {
            int pick = picks[index];
            int code = get(at + pick);
            kept[count] = pick;
            // By sign bits, since a branch would be mispredicted at every other row.
            count += (~(code - from) & (code - to)) >>> 31;
        }
        return count;
    }

    private int get(int index) {
        return isWide ? wide[index] : narrow[index] & 0xff;
    }
}
