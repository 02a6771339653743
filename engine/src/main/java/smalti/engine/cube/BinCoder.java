package smalti.engine.cube;

import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import smalti.engine.scale.Bins;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;

/**
 * Turns a scanned column into bin numbers, with the bin count standing for "no bin". Linear axes are binned here, which
 * is several times faster than in SQL. Used by the scanning thread.
 */
final class BinCoder {
    private final Expr.Bin bin;
    private final double[] edges;
    private double[] values = new double[0];
    private int[] codes = new int[0];

    BinCoder(Expr.Bin bin) {
        Bins bins = bin.bins();
        this.bin = bin;
        this.edges = IntStream.rangeClosed(0, bins.count())
                .mapToDouble(bins::threshold)
                .toArray();
    }

    /** The column to scan: never NULL, so that it can be copied in bulk. */
    Expr source() {
        Bins bins = bin.bins();
        return bins.isLinear()
                ? Sql.call("coalesce", Sql.cast(bin.field(), SqlType.DOUBLE), Sql.real(Double.NaN))
                : Sql.cast(Sql.call("coalesce", bin, Sql.whole(bins.count())), SqlType.INTEGER);
    }

    void read(ByteBuffer column, int rows) {
        if (codes.length < rows) {
            values = new double[rows];
            codes = new int[rows];
        }
        if (bin.bins().isLinear()) {
            column.asDoubleBuffer().get(values, 0, rows);
            encode(rows);
        } else {
            column.asIntBuffer().get(codes, 0, rows);
        }
    }

    /** The bin numbers of the rows last read. */
    int[] codes() {
        return codes;
    }

    int count() {
        return bin.bins().count();
    }

    private void encode(int rows) {
        int count = count();
        double lo = edges[0];
        double end = edges[count];
        double perUnit = 1 / bin.bins().formula().width();
        for (int row = 0; row < rows; row++) {
            double value = values[row];
            if (value >= lo && value < end) {
                int nearest = (int) ((value - lo) * perUnit + 0.5);
                // The sign bit, because a branch here would be mispredicted half the time. Adding 0 turns -0 into 0.
                codes[row] = nearest - (int) (Double.doubleToRawLongBits(value - edges[nearest] + 0.0) >>> 63);
            } else {
                codes[row] = count;
            }
        }
    }
}
