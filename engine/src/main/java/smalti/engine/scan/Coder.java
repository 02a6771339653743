package smalti.engine.scan;

import java.nio.ByteBuffer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import smalti.engine.scale.Bins;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;

/**
 * Turns a scanned column into codes: a bin into its number, with the bin count for "no bin", and a condition into 0 or 1.
 * Linear axes are binned here, and the rest by the database. Used by the scanning thread.
 */
final class Coder {
    private static final SqlType CODED = SqlType.INTEGER;

    private final Expr source;
    private final SqlType type;
    private final double[] edges;
    private final double perUnit;
    private final float[] floats = new float[Pass.BLOCK];
    private final double[] doubles = new double[Pass.BLOCK];

    private Coder(Expr source, SqlType type, double[] edges, double perUnit) {
        this.source = source;
        this.type = type;
        this.edges = edges;
        this.perUnit = perUnit;
    }

    /** {@code isFloat} tells a field of FLOATs, which are half the bytes to copy as they are. */
    static Coder of(Expr column, Predicate<Expr> isFloat) {
        if (!(column instanceof Expr.Bin bin)) {
            return new Coder(Sql.cast(Sql.call("coalesce", column, Sql.FALSE), CODED), CODED, new double[0], 0);
        }
        Bins bins = bin.bins();
        if (!bins.isLinear()) {
            return new Coder(
                    Sql.cast(Sql.call("coalesce", bin, Sql.whole(bins.count())), CODED), CODED, new double[0], 0);
        }
        SqlType type = isFloat.test(bin.field()) ? SqlType.FLOAT : SqlType.DOUBLE;
        return new Coder(
                Sql.call("coalesce", Sql.cast(bin.field(), type), Sql.cast(Sql.real(Double.NaN), type)),
                type,
                IntStream.rangeClosed(0, bins.count())
                        .mapToDouble(bins::threshold)
                        .toArray(),
                1 / bins.formula().width());
    }

    static int greatestCodeOf(Expr column) {
        return column instanceof Expr.Bin bin ? bin.bins().count() : 1;
    }

    /** What to scan: never NULL, so that it can be copied in bulk. */
    Expr source() {
        return source;
    }

    /** Codes at most a block of the scanned values, from number {@code first} on. */
    void encode(ByteBuffer values, int first, int length, int[] codes) {
        if (type.equals(SqlType.FLOAT)) {
            values.asFloatBuffer().get(first, floats, 0, length);
            encodeFloats(length, codes);
        } else if (type.equals(SqlType.DOUBLE)) {
            values.asDoubleBuffer().get(first, doubles, 0, length);
            encodeDoubles(length, codes);
        } else {
            values.asIntBuffer().get(first, codes, 0, length);
        }
    }

    private void encodeFloats(int length, int[] codes) {
        double lo = edges[0];
        double end = edges[edges.length - 1];
        for (int row = 0; row < length; row++) {
            codes[row] = binOf(floats[row], lo, end);
        }
    }

    private void encodeDoubles(int length, int[] codes) {
        double lo = edges[0];
        double end = edges[edges.length - 1];
        for (int row = 0; row < length; row++) {
            codes[row] = binOf(doubles[row], lo, end);
        }
    }

    private int binOf(double value, double lo, double end) {
        if (value >= lo && value < end) {
            int nearest = (int) ((value - lo) * perUnit + 0.5);
            // The sign bit, because a branch here would be mispredicted half the time. Adding 0 turns -0 into 0.
            return nearest - (int) (Double.doubleToRawLongBits(value - edges[nearest] + 0.0) >>> 63);
        }
        return edges.length - 1;
    }
}
