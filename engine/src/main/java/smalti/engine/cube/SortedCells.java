package smalti.engine.cube;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The cells of all rows, sorted by brush bin. Moving the brush adds the strips that enter and subtracts those that leave,
 * so an update costs what it changes. Counts are whole, so nothing drifts.
 *
 * <p>The rows are sorted in segments, which bounds the scratch space and lets several cores share a long move.
 */
final class SortedCells implements BrushCounts {
    private static final int LANES = Math.min(4, Runtime.getRuntime().availableProcessors());

    /** For fewer entries, waiting for another thread to get a core costs more than it saves. */
    private static final int LEAST_ENTRIES_TO_SHARE = 1_000_000;

    private final List<Segment> segments;
    private final RunningSums entriesPerBin;
    private final Landmarks landmarks;
    private final int[] totals;

    /** The first holds the counts. The others gather a shared move's changes, and are zero in between. */
    private final int[][] lanes;

    private BinBox counted = BinBox.EMPTY;

    /** Takes over {@code outside}, the cells of the rows that lie outside the brush's domain. */
    SortedCells(CubeShape shape, List<Segment> unordered, int[] outside) {
        // By size, so that lanes which take them in turn get equal work.
        this.segments = unordered.stream()
                .filter(segment -> segment.entries() > 0)
                .sorted(Comparator.comparingInt(Segment::entries))
                .toList();
        this.lanes = new int[LANES][shape.cells().places()];
        int[][] perBin = new int[shape.bins().places()][1];
        for (Segment segment : segments) {
            for (int bin = 0; bin < perBin.length; bin++) {
                perBin[bin][0] += segment.entriesIn(bin);
            }
        }
        this.entriesPerBin = new RunningSums(perBin, shape.width());
        this.landmarks = new Landmarks(shape, this::entriesIn, box -> withinAll(List.of(box)));
        this.totals = outside;
        RunningSums.addTo(totals, within(shape.domain()));
    }

    /** At most what the finished cube holds. */
    static long bytesFor(CubeShape shape, long rows) {
        return Sorter.bytesFor(shape, rows)
                + Landmarks.bytesFor(shape, rows)
                + RunningSums.bytesFor(shape.bins().places(), 1)
                + (LANES + 1L) * shape.cells().places() * Integer.BYTES;
    }

    @Override
    public int[] within(BinBox brush) {
        int[] counts = lanes[0];
        BinBox landmark = landmarks.nearest(brush);
        if (entriesBetween(landmark, brush) + counts.length < entriesBetween(counted, brush)) {
            landmarks.write(brush, counts);
            counted = landmark;
        }
        BinBox before = counted;
        if (entriesBetween(before, brush) < LEAST_ENTRIES_TO_SHARE) {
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
                + entriesPerBin.bytes()
                + (LANES + 1L) * totals.length * Integer.BYTES;
    }

    private void move(BinBox before, BinBox after, int lane, int step) {
        for (int segment = lane; segment < segments.size(); segment += step) {
            segments.get(segment).move(before, after, lanes[lane]);
        }
    }

    /** How many entries are in just one of two boxes. */
    private long entriesBetween(BinBox one, BinBox other) {
        return (long) entriesIn(one) + entriesIn(other) - 2L * entriesIn(one.intersection(other));
    }

    private int entriesIn(BinBox box) {
        return entriesPerBin.within(box)[0];
    }
}
