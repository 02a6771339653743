package smalti.tiles.array.filter;

import java.util.Arrays;

/**
 * Sums the last {@code width} lines at a constant cost per line. Time is cut into blocks of that width, counted from the
 * file's start, and a sum is the tail of one block plus the head of the next. So it is always added up in the same
 * order, and rounds the same wherever the scan began, which a running total would not. Owned by one scan.
 */
final class MovingSum {
    /** Up to the present place in the block, its lines. Beyond, the tail sums of the block before. Then zeros. */
    private final double[][] block;

    private final double[] head;

    MovingSum(int width, int lanes) {
        block = new double[width + 1][lanes];
        head = new double[lanes];
    }

    /** Takes the next line and replaces it with the sum, which is valid once {@code width} lines have come. */
    void advance(long line, double[] values) {
        int width = block.length - 1;
        int place = Math.floorMod(line, width);
        System.arraycopy(values, 0, block[place], 0, head.length);
        add(head, values, head);
        add(head, block[place + 1], values);
        if (place == width - 1) {
            for (int i = width - 2; i > 0; i--) {
                add(block[i], block[i + 1], block[i]);
            }
            Arrays.fill(head, 0);
        }
    }

    private static void add(double[] a, double[] b, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] = a[i] + b[i];
        }
    }
}
