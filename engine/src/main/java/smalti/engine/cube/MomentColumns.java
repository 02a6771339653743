package smalti.engine.cube;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import smalti.engine.preagg.Moments;
import smalti.engine.preagg.Spread;
import smalti.engine.sql.Expr;

/** Merges the entries of one {@link Moments} by the method described there. Immutable. */
@SuppressWarnings("ArrayRecordComponent") // Its records are never compared.
final class MomentColumns {
    private record Variable(double[] high, double[] low, double[] squares, double[] least, double[] greatest) {}

    /**
     * One variable over the picked entries. {@code drift} is what rounding left of the deviations' sum, and {@code
     * constant} a row's only value, or NaN.
     */
    private record Centred(Variable variable, double[] mean, double[] drift, double[] constant) {
        boolean varies(int row) {
            return Double.isNaN(constant[row]);
        }

        double deviation(int entry, int row) {
            return (variable.high()[entry] - mean[row]) + variable.low()[entry];
        }
    }

    private final double[] counts;
    private final Variable x;
    private final Optional<Variable> y;
    private final double[] products;

    MomentColumns(Moments moments, Parts parts, Function<Expr, String> names) {
        Function<Expr, double[]> column = names.andThen(parts::plain);
        Function<Expr, Variable> variable = value -> new Variable(
                column.apply(moments.meanHigh(value)),
                column.apply(moments.meanLow(value)),
                column.apply(moments.squares(value)),
                column.apply(moments.least(value)),
                column.apply(moments.greatest(value)));
        this.counts = parts.additive(names.apply(moments.count()));
        this.x = variable.apply(moments.x());
        this.y = Optional.of(moments.y())
                .filter(other -> !other.equals(moments.x()))
                .map(variable);
        this.products = column.apply(moments.crossProducts());
        parts.blocks().summarise(this::summarise);
    }

    /** For each row of the answer. One with no values has a count of zero, and nothing else of meaning. */
    Spread.Sums[] merge(Picked picked) {
        double[] n = picked.sum(counts);
        Centred across = centre(picked, x, n);
        Centred up = y.isEmpty() ? across : centre(picked, y.get(), n);
        double[] xx = products(picked, x.squares(), across, across, n);
        double[] yy = y.isEmpty() ? xx : products(picked, y.get().squares(), up, up, n);
        double[] xy = y.isEmpty() ? xx : products(picked, products, across, up, n);
        Spread.Sums[] merged = new Spread.Sums[n.length];
        for (int row = 0; row < merged.length; row++) {
            merged[row] = new Spread.Sums(
                    n[row],
                    across.mean()[row],
                    up.mean()[row],
                    n[row] == 1 ? 0 : xx[row],
                    n[row] == 1 ? 0 : yy[row],
                    xy[row]);
        }
        return merged;
    }

    private void summarise(Picked block, int first) {
        double[] n = block.sum(counts);
        Centred across = summarise(block, first, x, n);
        Centred up = y.isEmpty() ? across : summarise(block, first, y.get(), n);
        double[] xy = products(block, products, across, up, n);
        IntStream.range(0, n.length).filter(row -> n[row] > 0).forEach(row -> products[first + row] = xy[row]);
    }

    private Centred summarise(Picked block, int first, Variable variable, double[] n) {
        Centred centred = centre(block, variable, n);
        double[] squares = products(block, variable.squares(), centred, centred, n);
        for (int row = 0; row < n.length; row++) {
            if (n[row] > 0) {
                double mean = centred.mean()[row];
                variable.high()[first + row] = mean;
                variable.low()[first + row] = Double.isFinite(mean) ? centred.drift()[row] / n[row] : 0;
                variable.squares()[first + row] = squares[row];
                variable.least()[first + row] = centred.constant()[row];
                variable.greatest()[first + row] = centred.constant()[row];
            }
        }
        return centred;
    }

    private Centred centre(Picked picked, Variable variable, double[] n) {
        Sums weighted = new Sums(n.length);
        double[] constant = new double[n.length];
        boolean[] isSeen = new boolean[n.length];

        for (int index = 0; index < picked.size(); index++) {
            int entry = picked.entry(index);
            int row = picked.row(index);
            weighted.add(row, counts[entry] * (variable.high()[entry] + variable.low()[entry]));
            if (!Double.isNaN(constant[row]) && counts[entry] > 0) {
                double value = isSeen[row] ? constant[row] : variable.least()[entry];
                isSeen[row] = true;
                constant[row] =
                        variable.least()[entry] == value && variable.greatest()[entry] == value ? value : Double.NaN;
            }
        }
        double[] mean = weighted.totals();
        for (int row = 0; row < mean.length; row++) {
            mean[row] /= n[row];
        }
        Centred centred = new Centred(variable, mean, new double[n.length], constant);
        for (int index = 0; index < picked.size(); index++) {
            int entry = picked.entry(index);
            int row = picked.row(index);
            centred.drift()[row] += counts[entry] * centred.deviation(entry, row);
        }
        return centred;
    }

    private double[] products(Picked picked, double[] within, Centred one, Centred other, double[] n) {
        Sums sums = new Sums(n.length);
        for (int index = 0; index < picked.size(); index++) {
            int entry = picked.entry(index);
            int row = picked.row(index);
            if (counts[entry] > 0) {
                sums.add(row, within[entry] + counts[entry] * one.deviation(entry, row) * other.deviation(entry, row));
            }
        }
        double[] totals = sums.totals();
        for (int row = 0; row < totals.length; row++) {
            double total = totals[row] - one.drift()[row] * other.drift()[row] / n[row];
            totals[row] = one.varies(row) && other.varies(row) ? total : Math.abs(total) * 0;
        }
        return totals;
    }
}
