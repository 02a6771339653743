package smalti.engine.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.BigIntVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.IntVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import smalti.engine.db.Batch;
import smalti.engine.sql.Query;

/** The number of rows at each place of a space of bins. It reads an array that its maker may reuse, so it is short-lived. */
public final class BinCounts {
    private final BinSpace space;
    private final int[] counts;

    public BinCounts(BinSpace space, int[] counts) {
        this.space = space;
        this.counts = counts;
    }

    /** Copies the counts that have a bin on every axis, the first axis fastest, into an array of just that length. */
    public void copyInside(int[] inside) {
        int width = space.bins(0);
        for (int start = 0, filled = 0; filled < inside.length; start += width + 1) {
            // With two axes, the one line that has no bin comes last.
            if (space.axes().size() <= 2 || space.isInside(start)) {
                System.arraycopy(counts, start, inside, filled, width);
                filled += width;
            }
        }
    }

    /** The rows that lack a bin on some axis. */
    public long outside() {
        return outside(space.axes().size() - 1, 0);
    }

    /** How many rows the same answer has in SQL, where an empty group has none, but a query with no groups has one. */
    public int groups() {
        int occupied = 0;
        for (int count : counts) {
            occupied += -count >>> 31;
        }
        return space.axes().isEmpty() ? 1 : occupied;
    }

    /** The answer as SQL gives it. Each output is an axis or {@code count(*)}. The caller closes it. */
    public Batch toBatch(List<Query.Output> outputs, BufferAllocator allocator) {
        int[] places = IntStream.range(0, counts.length)
                .filter(place -> counts[place] > 0 || space.axes().isEmpty())
                .toArray();
        List<FieldVector> columns = new ArrayList<>();
        for (Query.Output output : outputs) {
            int axis = space.axes().indexOf(output.value());
            FieldVector column = axis < 0
                    ? countColumn(new BigIntVector(output.name(), allocator), places)
                    : binColumn(new IntVector(output.name(), allocator), axis, places);
            column.setValueCount(places.length);
            columns.add(column);
        }
        return new Batch(new VectorSchemaRoot(columns));
    }

    /** Among the places from {@code start} on that differ only in this axis and earlier ones. */
    private long outside(int axis, int start) {
        if (axis < 0) {
            return 0;
        }
        int bins = space.bins(axis);
        int stride = space.stride(axis);
        long total = 0;
        for (int place = start + bins * stride; place < start + (bins + 1) * stride; place++) {
            total += counts[place];
        }
        for (int bin = 0; bin < bins && axis > 0; bin++) {
            total += outside(axis - 1, start + bin * stride);
        }
        return total;
    }

    private FieldVector countColumn(BigIntVector column, int[] places) {
        column.allocateNew(places.length);
        for (int row = 0; row < places.length; row++) {
            column.set(row, counts[places[row]]);
        }
        return column;
    }

    private FieldVector binColumn(IntVector column, int axis, int[] places) {
        column.allocateNew(places.length);
        for (int row = 0; row < places.length; row++) {
            int bin = space.binOf(places[row], axis);
            if (bin < space.bins(axis)) {
                column.set(row, bin);
            }
        }
        return column;
    }
}
