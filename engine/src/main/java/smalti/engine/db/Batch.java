package smalti.engine.db;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.vector.BaseIntVector;
import org.apache.arrow.vector.DecimalVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.FloatingPointVector;
import org.apache.arrow.vector.UInt8Vector;
import org.apache.arrow.vector.VectorSchemaRoot;
import smalti.engine.api.Internal;

/** Rows in Arrow's columnar form, off the Java heap. Read-only, and freed by whoever owns it closing it. */
public final class Batch implements AutoCloseable {
    private final VectorSchemaRoot columns;

    /** Takes over the vectors. */
    @Internal
    public Batch(VectorSchemaRoot columns) {
        this.columns = columns;
    }

    public int rowCount() {
        return columns.getRowCount();
    }

    public List<String> columnNames() {
        return columns.getFieldVectors().stream().map(FieldVector::getName).toList();
    }

    public FieldVector column(String name) {
        FieldVector column = columns.getVector(name);
        if (column == null) {
            throw new IllegalArgumentException("no column " + name + " in " + columns.getSchema());
        }
        return column;
    }

    /** Reads a column of numbers by row, without boxing. NULL reads as NaN. */
    public IntToDoubleFunction numbers(String name) {
        FieldVector column = column(name);
        if (column instanceof DecimalVector decimals) {
            return row -> decimals.isNull(row)
                    ? Double.NaN
                    : decimals.getObjectNotNull(row).doubleValue();
        }
        if (column instanceof UInt8Vector unsigned) {
            return row -> unsigned.isNull(row)
                    ? Double.NaN
                    : Objects.requireNonNull(unsigned.getObjectNoOverflow(row)).doubleValue();
        }
        if (column instanceof BaseIntVector wholes) {
            return row -> wholes.isNull(row) ? Double.NaN : (double) wholes.getValueAsLong(row);
        }
        if (column instanceof FloatingPointVector reals) {
            return row -> reals.isNull(row) ? Double.NaN : reals.getValueAsDouble(row);
        }
        throw new IllegalArgumentException(name + " is not a column of numbers: " + column.getField());
    }

    /** One cell as text. Empty for NULL. */
    public Optional<String> text(String name, int row) {
        return Optional.ofNullable(column(name).getObject(row)).map(Object::toString);
    }

    /** The bytes of a fixed-width column's values, for bulk reading. What stands in place of a NULL is undefined. */
    public ByteBuffer values(String name) {
        ArrowBuf data = column(name).getDataBuffer();
        return data.nioBuffer(0, Math.toIntExact(data.capacity())).order(ByteOrder.nativeOrder());
    }

    /** The memory that this batch holds. */
    public long bytes() {
        return columns.getFieldVectors().stream()
                .flatMap(column -> column.getFieldBuffers().stream())
                .mapToLong(ArrowBuf::capacity)
                .sum();
    }

    @Override
    public void close() {
        columns.close();
    }
}
