package smalti.engine.cube;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The cell of every row, sorted by brush bin. Moving the brush adds the strips that enter and subtracts those that leave,
 * so an update costs what it changes. Counts are whole, so nothing drifts.
 *
 * <p>The rows are sorted in segments, which bounds the scratch space and lets several cores share a long move.
 */
final class SortedCells implements BrushCounts {
    private static final int SEGMENT_ROWS = 1 << 24;
    private static final int LEAST_SEGMENTS = 2;
    private static final int LANES = Math.min(4, Runtime.getRuntime().availableProcessors());

    /** For fewer rows, waking another thread costs more than it saves. */
    private static final int LEAST_ROWS_TO_SHARE = 200_000;

    private final List<Segment> segments;
    private final RunningSums rowsPerBin;
    private final Landmarks landmarks;
    private final int[] totals;

    /** The first holds the counts. The others gather a shared move's changes, and are zero in between. */
    private final int[][] lanes;

    private BinBox counted = BinBox.EMPTY;

    private SortedCells(CubeShape shape, long rows, List<Segment> segments, int[] outside) {
        this.segments = segments;
        this.lanes = new int[LANES][shape.cells().places()];
        int[][] perBin = new int[shape.bins().places()][1];
        for (Segment segment : segments) {
            for (int bin = 0; bin < perBin.length; bin++) {
                perBin[bin][0] += segment.rowsIn(bin);
            }
        }
        this.rowsPerBin = new RunningSums(perBin, shape.width());
        this.landmarks = new Landmarks(shape, rows, this::rowsIn, box -> withinAll(List.of(box)));
        this.totals = outside;
        RunningSums.addTo(totals, within(shape.domain()));
    }

    /** At most what the finished cube holds. */
    static long bytesFor(CubeShape shape, long rows) {
        int segmentRows = segmentRows(rows);
        return (rows + segmentRows - 1) / segmentRows * Segment.bytesFor(shape, 0)
                + Segment.bytesFor(shape, rows)
                + Landmarks.bytesFor(shape, rows)
                + RunningSums.bytesFor(shape.bins().places(), 1)
                + (LANES + 1L) * shape.cells().places() * Integer.BYTES;
    }

    /** What building needs on top of that: a segment's bins and cells, held until they are sorted. */
    static long scratchBytesFor(CubeShape shape, long rows) {
        return (2L * segmentRows(rows) + 2L * shape.bins().places()) * Integer.BYTES;
    }

    /** {@code rows} is how many there will be at most. */
    static BrushCounts.Builder builder(CubeShape shape, long rows) {
        return new Builder(shape, rows);
    }

    @Override
    public int[] within(BinBox brush) {
        int[] counts = lanes[0];
        BinBox landmark = landmarks.nearest(brush);
        if (rowsBetween(landmark, brush) + counts.length < rowsBetween(counted, brush)) {
            landmarks.write(brush, counts);
            counted = landmark;
        }
        BinBox before = counted;
        if (rowsBetween(before, brush) < LEAST_ROWS_TO_SHARE) {
            move(before, brush, 0, 1);
        } else {
            IntStream.range(0, LANES).parallel().forEach(lane -> move(before, brush, lane, LANES));
            for (int lane = 1; lane < LANES; lane++) {
                RunningSums.addTo(counts, lanes[lane]);
                Arrays.fill(lanes[lane], 0);
            }
        }
        counted = brush;
        return counts;
    }

    @Override
    public int[] withinAll(List<BinBox> boxes) {
        int[] total = new int[lanes[0].length];
        for (Segment segment : segments) {
            boxes.forEach(box -> segment.move(BinBox.EMPTY, box, total));
        }
        return total;
    }

    @Override
    public int[] totals() {
        return totals;
    }

    @Override
    public long bytes() {
        return segments.stream().mapToLong(Segment::bytes).sum()
                + landmarks.bytes()
                + rowsPerBin.bytes()
                + (LANES + 1L) * totals.length * Integer.BYTES;
    }

    private static int segmentRows(long rows) {
        long segments = Math.max(LEAST_SEGMENTS, (rows + SEGMENT_ROWS - 1) / SEGMENT_ROWS);
        return (int) Math.max(1, (rows + segments - 1) / segments);
    }

    private void move(BinBox before, BinBox after, int lane, int step) {
        for (int segment = lane; segment < segments.size(); segment += step) {
            segments.get(segment).move(before, after, lanes[lane]);
        }
    }

    /** How many rows are in just one of two boxes. */
    private long rowsBetween(BinBox one, BinBox other) {
        return (long) rowsIn(one) + rowsIn(other) - 2L * rowsIn(one.intersection(other));
    }

    private int rowsIn(BinBox box) {
        return rowsPerBin.within(box)[0];
    }

    private static final class Builder implements BrushCounts.Builder {
        private final CubeShape shape;
        private final boolean[] isInside;
        private final int[] outside;
        private final List<Segment> segments = new ArrayList<>();
        private int[] heldBins;
        private int[] heldCells;
        private int held;
        private long sorted;
        private @Nullable SortedCells built;

        Builder(CubeShape shape, long rows) {
            this.shape = shape;
            this.isInside = new boolean[shape.bins().places()];
            this.outside = new int[shape.cells().places()];
            this.heldBins = new int[segmentRows(rows)];
            this.heldCells = new int[heldBins.length];
            for (int bin = 0; bin < isInside.length; bin++) {
                isInside[bin] = shape.bins().isInside(bin);
            }
        }

        @Override
        public void add(int[] bins, int[] cells, int length) {
            for (int from = 0; from < length; ) {
                int to = Math.min(length, from + heldBins.length - held);
                hold(bins, cells, from, to);
                from = to;
                if (held == heldBins.length) {
                    sortHeld();
                }
            }
        }

        @Override
        public void addMany(int bin, int cell, int count) {
            if (!isInside[bin]) {
                outside[cell] += count;
                return;
            }
            for (int row = 0; row < count; row++) {
                heldBins[held] = bin;
                heldCells[held++] = cell;
                if (held == heldBins.length) {
                    sortHeld();
                }
            }
        }

        @Override
        public void finish() {
            if (held > 0) {
                sortHeld();
            }
            heldBins = new int[0];
            heldCells = heldBins;
            built = new SortedCells(shape, sorted, List.copyOf(segments), outside);
        }

        @Override
        public BrushCounts counts() {
            return Objects.requireNonNull(built);
        }

        private void hold(int[] bins, int[] cells, int from, int to) {
            int next = held;
            for (int row = from; row < to; row++) {
                if (isInside[bins[row]]) {
                    heldBins[next] = bins[row];
                    heldCells[next++] = cells[row];
                } else {
                    outside[cells[row]]++;
                }
            }
            held = next;
        }

        private void sortHeld() {
            segments.add(new Segment(shape, heldBins, heldCells, held));
            sorted += held;
            held = 0;
        }
    }
}
