package smalti.engine.cube;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import smalti.engine.preagg.Moments;
import smalti.engine.preagg.Spread;
import smalti.engine.sql.Expr;

/** Merges the entries of one {@link Moments} by the method described there. Immutable. */
@SuppressWarnings("ArrayRecordComponent") // Its records are never compared.
final class MomentColumns {
    private record Variable(double[] high, double[] low, double[] squares, double[] least, double[] greatest) {}

    /** One variable over the picked entries. */
    private record Centred(double[] mean, double[] deviations, double[] drift, boolean[] isConstant) {}

    private final double[] counts;
    private final Variable x;
    private final Variable y;
    private final double[] products;

    /** {@code column} reads a part's values, with zero for NULL. */
    MomentColumns(Moments moments, Function<Expr, double[]> column) {
        Function<Expr, Variable> variable = value -> new Variable(
                column.apply(moments.meanHigh(value)),
                column.apply(moments.meanLow(value)),
                column.apply(moments.squares(value)),
                column.apply(moments.least(value)),
                column.apply(moments.greatest(value)));
        this.counts = column.apply(moments.count());
        this.x = variable.apply(moments.x());
        this.y = variable.apply(moments.y());
        this.products = column.apply(moments.crossProducts());
    }

    /** For each row of the answer. One with no values has a count of zero, and nothing else of meaning. */
    List<Spread.Sums> merge(Picked picked) {
        double[] n = picked.sum(index -> counts[picked.entries()[index]]);
        Centred across = centre(picked, x, n);
        Centred up = centre(picked, y, n);
        double[] xx = products(picked, x.squares(), across, across, n);
        double[] yy = products(picked, y.squares(), up, up, n);
        double[] xy = products(picked, products, across, up, n);
        return IntStream.range(0, picked.rows())
                .mapToObj(row -> new Spread.Sums(
                        n[row],
                        across.mean()[row],
                        up.mean()[row],
                        n[row] == 1 ? 0 : xx[row],
                        n[row] == 1 ? 0 : yy[row],
                        xy[row]))
                .toList();
    }

    private Centred centre(Picked picked, Variable variable, double[] n) {
        int[] entries = picked.entries();
        double[] mean = picked.sum(
                index -> counts[entries[index]] * (variable.high()[entries[index]] + variable.low()[entries[index]]));
        Arrays.setAll(mean, row -> mean[row] / n[row]);
        double[] deviations = new double[entries.length];
        double[] first = new double[picked.rows()];
        boolean[] isSeen = new boolean[picked.rows()];
        boolean[] isConstant = new boolean[picked.rows()];
        for (int index = 0; index < entries.length; index++) {
            int entry = entries[index];
            int row = picked.rowOf()[index];
            if (counts[entry] > 0) {
                deviations[index] = (variable.high()[entry] - mean[row]) + variable.low()[entry];
                if (!isSeen[row]) {
                    isSeen[row] = true;
                    isConstant[row] = true;
                    first[row] = variable.least()[entry];
                }
                isConstant[row] &= variable.least()[entry] == first[row] && variable.greatest()[entry] == first[row];
            }
        }
        return new Centred(
                mean, deviations, picked.sum(index -> counts[entries[index]] * deviations[index]), isConstant);
    }

    private double[] products(Picked picked, double[] within, Centred one, Centred other, double[] n) {
        int[] entries = picked.entries();
        double[] sums = picked.sum(index ->
                within[entries[index]] + counts[entries[index]] * one.deviations()[index] * other.deviations()[index]);
        Arrays.setAll(sums, row -> {
            double total = sums[row] - one.drift()[row] * other.drift()[row] / n[row];
            return one.isConstant()[row] || other.isConstant()[row] ? Math.abs(total) * 0 : total;
        });
        return sums;
    }
}
