package smalti.engine.cube;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Running sums on a coarse grid of a brush's domain, from which a brush that jumps can start. The grid's lines cut the
 * entries into equal shares, so what is left to add is a small share of them wherever the brush lands. Immutable.
 */
final class Landmarks {
    private static final int MOST_BLOCKS = 1024;

    private final int[] xs;
    private final int[] ys;
    private final RunningSums sums;

    /**
     * @param entriesIn how many entries a box holds
     * @param countsIn its counts, in a new array; called from several threads
     */
    Landmarks(CubeShape shape, ToIntFunction<BinBox> entriesIn, Function<BinBox, int[]> countsIn) {
        BinBox domain = shape.domain();
        int across = blocksAcross(shape, entriesIn.applyAsInt(domain));
        this.xs = cuts(domain.x1(), across, x -> entriesIn.applyAsInt(new BinBox(0, x, 0, domain.y1())));
        this.ys = cuts(domain.y1(), across, y -> entriesIn.applyAsInt(new BinBox(0, domain.x1(), 0, y)));
        int columns = xs.length - 1;
        this.sums = new RunningSums(
                IntStream.range(0, columns * (ys.length - 1))
                        .parallel()
                        .mapToObj(block -> countsIn.apply(inBins(new BinBox(
                                block % columns, block % columns + 1, block / columns, block / columns + 1))))
                        .toArray(int[][]::new),
                columns);
    }

    static long bytesFor(CubeShape shape, long rows) {
        return RunningSums.bytesFor(blocks(shape, rows), shape.cells().places());
    }

    long bytes() {
        return sums.bytes();
    }

    /** The box on the grid that is nearest to a brush. */
    BinBox nearest(BinBox brush) {
        return inBins(inBlocks(brush));
    }

    /** Writes the counts within {@link #nearest}. */
    void write(BinBox brush, int[] into) {
        sums.write(inBlocks(brush), into);
    }

    /** As many as cost about a byte an entry. */
    private static int blocks(CubeShape shape, long entries) {
        return (int) Math.max(
                1, Math.min(MOST_BLOCKS, entries / Integer.BYTES / shape.cells().places()));
    }

    private static int blocksAcross(CubeShape shape, long entries) {
        return shape.bins().axes().size() == 1 ? blocks(shape, entries) : (int) Math.sqrt(blocks(shape, entries));
    }

    /** Rising edges from 0 to {@code bins}, with about equally many entries between each two. */
    private static int[] cuts(int bins, int blocks, IntUnaryOperator entriesBefore) {
        long entries = Math.max(1, entriesBefore.applyAsInt(bins));
        IntToLongFunction block =
                edge -> Math.min(blocks - 1, (long) entriesBefore.applyAsInt(edge) * blocks / entries);
        return IntStream.rangeClosed(0, bins)
                .filter(edge -> edge == 0 || edge == bins || block.applyAsLong(edge) > block.applyAsLong(edge - 1))
                .toArray();
    }

    private BinBox inBlocks(BinBox box) {
        return new BinBox(nearest(xs, box.x0()), nearest(xs, box.x1()), nearest(ys, box.y0()), nearest(ys, box.y1()));
    }

    private BinBox inBins(BinBox blocks) {
        return new BinBox(xs[blocks.x0()], xs[blocks.x1()], ys[blocks.y0()], ys[blocks.y1()]);
    }

    private static int nearest(int[] cuts, int edge) {
        int found = Arrays.binarySearch(cuts, edge);
        if (found >= 0) {
            return found;
        }
        int above = -found - 1;
        return cuts[above] - edge < edge - cuts[above - 1] ? above : above - 1;
    }
}
