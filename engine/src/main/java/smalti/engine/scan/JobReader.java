package smalti.engine.scan;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import smalti.engine.sql.Expr;

/** Feeds one job's sink from codes, a block at a time. Used by one thread at a time. */
final class JobReader {
    private static final int[] EVERY_ROW = IntStream.range(0, Codes.BLOCK).toArray();

    private record Axis(Codes codes, int stride) {}

    private record Range(Codes codes, int from, int to) {}

    private final Job.Sink sink;
    private final List<Range> ranges;
    private final List<Axis> binAxes;
    private final List<Axis> cellAxes;
    private final int[] picks = new int[Codes.BLOCK];
    private final int[] bins = new int[Codes.BLOCK];
    private final int[] cells = new int[Codes.BLOCK];

    JobReader(Job job, Map<Expr, Codes> columns) {
        Function<Expr, Codes> codes = column -> Objects.requireNonNull(columns.get(column));
        this.sink = job.sink();
        this.ranges = job.tests().stream()
                .map(test -> new Range(codes.apply(test.column()), test.from(), test.to()))
                .toList();
        this.binAxes = axesOf(job.bins(), codes);
        this.cellAxes = axesOf(job.cells(), codes);
    }

    void read(int firstRow, int rows) {
        int end = firstRow + rows;
        for (int row = firstRow; row < end; row += Codes.blockLength(row, end)) {
            readBlock(row, Codes.blockLength(row, end));
        }
    }

    private void readBlock(int row, int rows) {
        int length = rows;
        int[] passed = EVERY_ROW;
        for (Range range : ranges) {
            length = range.codes().keepWithin(range.from(), range.to(), row, passed, length, picks);
            passed = picks;
        }
        number(binAxes, bins, row, length);
        number(cellAxes, cells, row, length);
        sink.add(bins, cells, length);
    }

    private void number(List<Axis> axes, int[] places, int row, int length) {
        Arrays.fill(places, 0, length, 0);
        for (Axis axis : axes) {
            if (ranges.isEmpty()) {
                axis.codes().addTo(places, axis.stride(), row, length);
            } else {
                axis.codes().addTo(places, axis.stride(), row, picks, length);
            }
        }
    }

    private static List<Axis> axesOf(BinSpace space, Function<Expr, Codes> codes) {
        return IntStream.range(0, space.axes().size())
                .mapToObj(axis -> new Axis(codes.apply(space.axes().get(axis)), space.stride(axis)))
                .toList();
    }
}
