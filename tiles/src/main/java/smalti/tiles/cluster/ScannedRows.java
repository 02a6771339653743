package smalti.tiles.cluster;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.arrow.vector.VarCharVector;
import smalti.engine.db.Batch;
import smalti.engine.error.SmaltiException;

/** The rows that have a place, read into memory by their numbers. Their texts go straight to the file. */
final class ScannedRows {
    final Slots slots;
    final double[] x;
    final double[] y;
    final double[][] measures;
    final long[] textAt;
    private final ClusterPlan plan;
    private final PageWriter file;
    private long seen;

    ScannedRows(ClusterPlan plan, int capacity, PageWriter file) {
        this.plan = plan;
        this.file = file;
        this.slots = new Slots(capacity);
        this.x = new double[capacity];
        this.y = new double[capacity];
        this.measures = new double[plan.measures().size()][capacity];
        this.textAt = new long[plan.text().isPresent() ? capacity : 0];
    }

    long leftOut() {
        return seen - slots.size();
    }

    void add(Batch batch) {
        seen += batch.rowCount();
        if (seen > x.length) {
            throw new SmaltiException("the data changed while it was being read");
        }
        IntToDoubleFunction xs = batch.numbers("x");
        IntToDoubleFunction ys = batch.numbers("y");
        IntToDoubleFunction importance = batch.numbers("importance");
        List<IntToDoubleFunction> values = IntStream.range(0, measures.length)
                .mapToObj(measure -> batch.numbers("measure" + measure))
                .toList();
        for (int at = 0; at < batch.rowCount(); at++) {
            double u = plan.x().place(xs.applyAsDouble(at));
            double v = plan.y().place(ys.applyAsDouble(at));
            if (Math.abs(u) < ClusterAxis.REACH && Math.abs(v) < ClusterAxis.REACH) {
                int row = slots.add(u, v, importance.applyAsDouble(at));
                x[row] = xs.applyAsDouble(at);
                y[row] = ys.applyAsDouble(at);
                for (int measure = 0; measure < measures.length; measure++) {
                    measures[measure][row] = values.get(measure).applyAsDouble(at);
                }
                if (textAt.length > 0) {
                    VarCharVector texts = (VarCharVector) batch.column("text");
                    textAt[row] = file.writeWithLength(texts.isNull(at) ? new byte[0] : texts.get(at));
                }
            }
        }
    }
}
