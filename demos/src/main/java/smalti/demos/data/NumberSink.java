package smalti.demos.data;

import org.apache.arrow.vector.BaseIntVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.Float4Vector;
import org.apache.arrow.vector.Float8Vector;
import org.apache.arrow.vector.types.pojo.ArrowType;

/** Stores numbers in a column as the nearest value of its type. A row that is never set is NULL. */
interface NumberSink {
    void set(int row, double value);

    static NumberSink of(FieldVector column) {
        if (column instanceof Float4Vector floats) {
            return (row, value) -> floats.set(row, (float) value);
        }
        if (column instanceof Float8Vector doubles) {
            return doubles::set;
        }
        BaseIntVector wholes = (BaseIntVector) column;
        ArrowType.Int type = (ArrowType.Int) column.getField().getType();
        int bits = type.getIsSigned() ? type.getBitWidth() - 1 : Math.min(type.getBitWidth(), Long.SIZE - 1);
        long most = -1L >>> (Long.SIZE - bits);
        long least = type.getIsSigned() ? -most - 1 : 0;
        return (row, value) -> wholes.setWithPossibleTruncate(row, Math.max(least, Math.min(most, Math.round(value))));
    }
}
