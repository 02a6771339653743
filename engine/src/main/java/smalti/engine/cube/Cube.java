package smalti.engine.cube;

import java.util.ArrayList;
import java.util.List;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.BigIntVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.IntVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import smalti.engine.db.Batch;
import smalti.engine.selection.Interval;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;

/** One client's answers for every position of one brush. Used by one thread at a time. */
public final class Cube {
    private final Query query;
    private final CubeShape shape;
    private final BrushCounts counts;

    /** Includes the rows that lie outside the brush's domain, so it answers when the brush is cleared. */
    private final int[] totals;

    private final int[] occupied;

    Cube(CubeDesign design, BrushCounts counts, int[] totals) {
        this.query = design.plan.query();
        this.shape = design.shape;
        this.counts = counts;
        this.totals = totals;
        this.occupied = new int[totals.length];
    }

    static long overheadBytes(CubeShape shape) {
        return 2L * shape.cells() * Integer.BYTES;
    }

    /** The rows that the client's query would give with the brush at these intervals, or with none. */
    public Batch answer(List<Interval> brush, BufferAllocator allocator) {
        int[] perCell = brush.isEmpty() ? totals : counts.within(BinBox.of(brush));
        int rows = findOccupied(perCell);
        List<FieldVector> columns = new ArrayList<>();
        for (Query.Output output : query.outputs()) {
            int key = query.groups().indexOf(output.value());
            FieldVector column = key < 0
                    ? countColumn(new BigIntVector(output.name(), allocator), perCell, rows)
                    : keyColumn(new IntVector(output.name(), allocator), key, rows);
            column.setValueCount(rows);
            columns.add(column);
        }
        return new Batch(new VectorSchemaRoot(columns));
    }

    public long bytes() {
        return counts.bytes() + overheadBytes(shape);
    }

    /** As in SQL, an empty group has no row, but a query with no groups always has one. */
    private int findOccupied(int[] perCell) {
        int rows = 0;
        for (int cell = 0; cell < perCell.length; cell++) {
            occupied[rows] = cell;
            rows += -perCell[cell] >>> 31;
        }
        return shape.keys().isEmpty() ? 1 : rows;
    }

    private FieldVector countColumn(BigIntVector column, int[] perCell, int rows) {
        column.allocateNew(rows);
        for (int row = 0; row < rows; row++) {
            column.set(row, perCell[occupied[row]]);
        }
        return column;
    }

    private FieldVector keyColumn(IntVector column, int key, int rows) {
        int stride = 1;
        for (Expr.Bin earlier : shape.keys().subList(0, key)) {
            stride *= earlier.bins().count() + 1;
        }
        int missing = shape.keys().get(key).bins().count();
        column.allocateNew(rows);
        for (int row = 0; row < rows; row++) {
            int bin = occupied[row] / stride % (missing + 1);
            if (bin != missing) {
                column.set(row, bin);
            }
        }
        return column;
    }
}
