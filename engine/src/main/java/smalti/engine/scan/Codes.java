package smalti.engine.scan;

/**
 * One small number for each of a run of rows, in one byte or two. The JIT compiles each loop once for either width.
 * Written by one thread, and after that read by any.
 *
 * <p>Memory is taken a page at a time, so that a scan starts at once. Each call handles rows of one {@linkplain
 * #blockLength block}, which never crosses a page.
 */
final class Codes {
    static final int GREATEST = Character.MAX_VALUE;

    /** So few rows that a block of every array stays in the processor's nearest caches. */
    static final int BLOCK = 2048;

    /** Just short of a power of two, so that an array with its header fills whole regions of the heap. */
    static final int PAGE = (1 << 24) - BLOCK;

    private static final int GREATEST_NARROW = 0xff;

    private final int rows;
    private final boolean isWide;
    private final byte[][] narrow;
    private final char[][] wide;
    private int firstRow;

    Codes(int rows, int greatest) {
        this.rows = rows;
        this.isWide = greatest > GREATEST_NARROW;
        this.narrow = new byte[rows / PAGE + 1][0];
        this.wide = new char[narrow.length][0];
    }

    static long bytesFor(long rows, int greatest) {
        return greatest > GREATEST_NARROW ? 2 * rows : rows;
    }

    /** How many of the rows from one up to {@code end} lie in its block. */
    static int blockLength(int row, int end) {
        return Math.min(BLOCK - row % BLOCK, end - row);
    }

    int rows() {
        return rows;
    }

    long bytes() {
        return isWide ? 2L * rows : rows;
    }

    /** Makes a buffer of at most a page stand for the rows from this one on. */
    void moveTo(int row) {
        firstRow = row;
    }

    void write(int row, int[] codes, int length) {
        int page = pageOf(row);
        int at = placeOf(row);
        if (narrow[page].length + wide[page].length == 0) {
            int size = Math.min(PAGE, rows - page * PAGE);
            narrow[page] = new byte[isWide ? 0 : size];
            wide[page] = new char[isWide ? size : 0];
        }
        byte[] bytes = narrow[page];
        char[] chars = wide[page];
        for (int index = 0; index < length; index++) {
            if (isWide) {
                chars[at + index] = (char) codes[index];
            } else {
                bytes[at + index] = (byte) codes[index];
            }
        }
    }

    /** Adds {@code stride} times the code of each of {@code length} rows. */
    void addTo(int[] places, int stride, int row, int length) {
        byte[] bytes = narrow[pageOf(row)];
        char[] chars = wide[pageOf(row)];
        int at = placeOf(row);
        for (int index = 0; index < length; index++) {
            places[index] += get(bytes, chars, at + index) * stride;
        }
    }

    /** The same for the picked rows, which are counted from {@code row}. */
    void addTo(int[] places, int stride, int row, int[] picks, int length) {
        byte[] bytes = narrow[pageOf(row)];
        char[] chars = wide[pageOf(row)];
        int at = placeOf(row);
        for (int index = 0; index < length; index++) {
            places[index] += get(bytes, chars, at + picks[index]) * stride;
        }
    }

    /** Copies those of the picks whose code lies in {@code from..to} to {@code kept}, and returns how many they are. */
    int keepWithin(int from, int to, int row, int[] picks, int length, int[] kept) {
        byte[] bytes = narrow[pageOf(row)];
        char[] chars = wide[pageOf(row)];
        int at = placeOf(row);
        int count = 0;
        for (int index = 0; index < length; index++) {
            int pick = picks[index];
            int code = get(bytes, chars, at + pick);
            kept[count] = pick;
            // By sign bits, since a branch would be mispredicted at every other row.
            count += (~(code - from) & (code - to)) >>> 31;
        }
        return count;
    }

    private int pageOf(int row) {
        return (row - firstRow) / PAGE;
    }

    private int placeOf(int row) {
        return (row - firstRow) % PAGE;
    }

    private int get(byte[] bytes, char[] chars, int index) {
        return isWide ? chars[index] : bytes[index] & 0xff;
    }
}
