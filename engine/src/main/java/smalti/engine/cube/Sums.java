package smalti.engine.cube;

/** A sum for each row of an answer, with the rounding of each addition carried along. Used by one thread. */
final class Sums {
    private final double[] sums;
    private final double[] lost;

    Sums(int rows) {
        this.sums = new double[rows];
        this.lost = new double[rows];
    }

    void add(int row, double value) {
        double before = sums[row];
        double after = before + value;
        double added = after - before;
        lost[row] += (before - (after - added)) + (value - added);
        sums[row] = after;
    }

    /** Nothing may be added after this. */
    double[] totals() {
        for (int row = 0; row < sums.length; row++) {
            sums[row] += Double.isFinite(lost[row]) ? lost[row] : 0;
        }
        return sums;
    }
}
