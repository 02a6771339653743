package smalti.engine.cube;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.arrow.vector.BaseIntVector;
import org.apache.arrow.vector.BitVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.FloatingPointVector;
import org.apache.arrow.vector.IntVector;
import org.apache.arrow.vector.UInt8Vector;
import org.apache.arrow.vector.VarCharVector;
import smalti.engine.preagg.Obstacle;
import smalti.engine.selection.Condition;
import smalti.engine.selection.Points;
import smalti.engine.sql.Expr;
import smalti.engine.sql.SqlWriter;

/** Finds the entries that a clause picks, in a table sorted by the clause's dimensions with NULLs last. Immutable. */
final class EntryIndex {
    /** Whole numbers up to here are the same as an integer, a FLOAT and a DOUBLE. */
    private static final double EXACT_IN_ALL_TYPES = 1 << 24;

    /** The entries from one up to another. */
    record Span(int from, int to) {}

    /** A dimension's value, in a form that is equal just where SQL's IS NOT DISTINCT FROM holds. */
    private sealed interface Value {
        record Missing() implements Value {}

        record Whole(long value) implements Value {}

        record Real(double value) implements Value {}

        record Text(String value) implements Value {}

        record Bool(boolean value) implements Value {}
    }

    private final List<FieldVector> dimensions;
    private final int entries;
    private final List<int[]> bins = new ArrayList<>();
    private final Map<List<Value>, Span> points = new HashMap<>();

    EntryIndex(List<FieldVector> dimensions, int entries, boolean areBins) {
        this.dimensions = dimensions;
        this.entries = entries;
        for (FieldVector dimension : dimensions) {
            if (areBins && dimension instanceof IntVector numbers) {
                bins.add(IntStream.range(0, entries)
                        .map(entry -> numbers.isNull(entry) ? Integer.MAX_VALUE : numbers.get(entry))
                        .toArray());
            }
        }
        for (int entry = 0; entry < entries && !areBins; entry++) {
            int at = entry;
            points.merge(
                    dimensions.stream().map(dimension -> valueAt(dimension, at)).toList(),
                    new Span(entry, entry + 1),
                    (first, next) -> new Span(first.from(), next.to()));
        }
    }

    long bytes() {
        int bytesPerPoint = 200;
        return (long) bins.size() * entries * Integer.BYTES + (long) points.size() * bytesPerPoint;
    }

    List<Span> picked(Optional<Condition> active) {
        if (active.isEmpty()) {
            return List.of(new Span(0, entries));
        }
        if (active.get() instanceof Points chosen && bins.isEmpty()) {
            return chosen.tuples().stream()
                    .map(tuple -> IntStream.range(0, tuple.size())
                            .mapToObj(field -> valueOf(tuple.get(field), dimensions.get(field)))
                            .toList())
                    .distinct()
                    .flatMap(tuple -> Stream.ofNullable(points.get(tuple)))
                    .toList();
        }
        List<Span> spans = new ArrayList<>();
        for (BinBox box : BinBox.of(active.get())
                .orElseThrow(() -> new Obstacle("a cube takes brushes of one or two dimensions"))) {
            for (int y = box.y0(); y < box.y1(); y++) {
                spans.add(span(box.x0(), box.x1(), y));
            }
        }
        return spans;
    }

    /** The entries of a run of bins in one row. */
    Span span(int fromX, int toX, int y) {
        return new Span(firstAt(fromX, y), firstAt(toX, y));
    }

    /** The first entry that is not before this bin. Entries are sorted by their last dimension first. */
    private int firstAt(int x, int y) {
        int[] xs = bins.get(0);
        int[] ys = bins.size() == 2 ? bins.get(1) : null;
        int low = 0;
        int high = entries;
        while (low < high) {
            int middle = (low + high) >>> 1;
            int row = ys == null ? 0 : ys[middle];
            if (row < y || (row == y && xs[middle] < x)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static Value valueAt(FieldVector column, int entry) {
        if (column.isNull(entry)) {
            return new Value.Missing();
        }
        if (column instanceof BaseIntVector wholes && !(column instanceof UInt8Vector)) {
            return new Value.Whole(wholes.getValueAsLong(entry));
        }
        if (column instanceof FloatingPointVector reals) {
            return new Value.Real(reals.getValueAsDouble(entry) + 0.0);
        }
        if (column instanceof VarCharVector texts) {
            return new Value.Text(new String(texts.get(entry), StandardCharsets.UTF_8));
        }
        if (column instanceof BitVector bits) {
            return new Value.Bool(bits.get(entry) != 0);
        }
        throw new Obstacle("a cube picks points among numbers, texts and booleans");
    }

    private static Value valueOf(Expr constant, FieldVector column) {
        boolean isReal = column instanceof FloatingPointVector;
        boolean isWhole = column instanceof BaseIntVector;
        if (constant instanceof Expr.Null) {
            return new Value.Missing();
        }
        if (constant instanceof Expr.Text text && column instanceof VarCharVector) {
            return new Value.Text(text.value());
        }
        if (constant instanceof Expr.Bool bool && column instanceof BitVector) {
            return new Value.Bool(bool.value());
        }
        if (constant instanceof Expr.Whole whole
                && (isWhole || (isReal && Math.abs((double) whole.value()) <= EXACT_IN_ALL_TYPES))) {
            return isWhole ? new Value.Whole(whole.value()) : new Value.Real((double) whole.value());
        }
        if (constant instanceof Expr.Real real
                && (isReal || (isWhole && Math.abs(real.value()) <= EXACT_IN_ALL_TYPES))) {
            return isWhole && real.value() == Math.rint(real.value())
                    ? new Value.Whole((long) real.value())
                    : new Value.Real(real.value() + 0.0);
        }
        throw new Obstacle("only the database can compare " + SqlWriter.write(constant) + " with that column");
    }
}
