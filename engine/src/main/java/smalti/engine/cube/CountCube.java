package smalti.engine.cube;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.BigIntVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.IntVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import smalti.engine.db.Batch;
import smalti.engine.preagg.Obstacle;
import smalti.engine.selection.Condition;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;

/** Row counts by bins, for a brush or a lasso. Built in one pass with no table, and the fastest to update. */
final class CountCube implements Cube {

    private final CubeShape shape;
    private final BrushCounts counts;

    /** Includes the rows that lie outside the brush's domain, so it answers when the brush is cleared. */
    private final int[] totals;

    private final int[] occupied;

    CountCube(CubeDesign design, BrushCounts counts, int[] totals) {

        this.shape = design.shape;
        this.counts = counts;
        this.totals = totals;
        this.occupied = new int[totals.length];
    }

    static long overheadBytes(CubeShape shape) {
        return 2L * shape.cells() * Integer.BYTES;
    }

    @Override
    public Batch answer(List<Query.Output> outputs, Optional<Condition> active, BufferAllocator allocator) {
        int[] perCell = active.map(this::countsWithin).orElse(totals);
        int rows = findOccupied(perCell);
        List<FieldVector> columns = new ArrayList<>();
        for (Query.Output output : outputs) {
            int key = shape.keys().indexOf(output.value());
            FieldVector column = key < 0
                    ? countColumn(new BigIntVector(output.name(), allocator), perCell, rows)
                    : keyColumn(new IntVector(output.name(), allocator), key, rows);
            column.setValueCount(rows);
            columns.add(column);
        }
        return new Batch(new VectorSchemaRoot(columns));
    }

    @Override
    public long bytes() {
        return counts.bytes() + overheadBytes(shape);
    }

    private int[] countsWithin(Condition condition) {
        List<BinBox> boxes =
                BinBox.of(condition).orElseThrow(() -> new Obstacle("this cube takes only brushes and lassos"));
        return boxes.size() == 1 ? counts.within(boxes.get(0)) : counts.withinAll(boxes);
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
