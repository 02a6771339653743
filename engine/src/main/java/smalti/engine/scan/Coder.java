package smalti.engine.scan;

import java.nio.ByteBuffer;
import java.util.function.Predicate;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;

/**
 * Turns a scanned column into codes: a bin into its number, with the bin count for "no bin", and a condition into 0 or 1.
 * Linear axes are binned here, and the rest by the database. Used by one thread at a time.
 */
final class Coder {
    private interface BlockCoder {
        void encode(ByteBuffer values, int first, int length, int[] codes);
    }

    private final Expr source;
    private final BlockCoder blocks;
    private final int[] codes = new int[Codes.BLOCK];

    private Coder(Expr source, BlockCoder blocks) {
        this.source = source;
        this.blocks = blocks;
    }

    /** {@code isFloat} tells a field of FLOATs, which are half the bytes to copy as they are. */
    static Coder of(Expr column, Predicate<Expr> isFloat) {
        if (!(column instanceof Expr.Bin bin)) {
            return byDatabase(Sql.call("coalesce", column, Sql.FALSE));
        }
        if (!bin.bins().isLinear()) {
            return byDatabase(Sql.call("coalesce", bin, Sql.whole(bin.bins().count())));
        }
        LinearBinner binner = new LinearBinner(bin.bins());
        if (isFloat.test(bin.field())) {
            float[] floats = new float[Codes.BLOCK];
            return new Coder(orNaN(bin.field(), SqlType.FLOAT), (values, first, length, codes) -> {
                values.asFloatBuffer().get(first, floats, 0, length);
                binner.encode(floats, length, codes);
            });
        }
        double[] doubles = new double[Codes.BLOCK];
        return new Coder(orNaN(bin.field(), SqlType.DOUBLE), (values, first, length, codes) -> {
            values.asDoubleBuffer().get(first, doubles, 0, length);
            binner.encode(doubles, length, codes);
        });
    }

    static int greatestCodeOf(Expr column) {
        return column instanceof Expr.Bin bin ? bin.bins().count() : 1;
    }

    /** What to scan: never NULL, so that it can be copied in bulk. */
    Expr source() {
        return source;
    }

    /** Codes so many scanned values, as the rows from {@code firstRow} on. */
    void encode(ByteBuffer values, int rows, Codes into, int firstRow) {
        for (int first = 0; first < rows; ) {
            int length = Codes.blockLength(firstRow + first, firstRow + rows);
            blocks.encode(values, first, length, codes);
            into.write(firstRow + first, codes, length);
            first += length;
        }
    }

    private static Coder byDatabase(Expr code) {
        return new Coder(
                Sql.cast(code, SqlType.INTEGER),
                (values, first, length, codes) -> values.asIntBuffer().get(first, codes, 0, length));
    }

    private static Expr orNaN(Expr field, SqlType type) {
        return Sql.call("coalesce", Sql.cast(field, type), Sql.cast(Sql.real(Double.NaN), type));
    }
}
