package smalti.engine.cube;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Running sums on a coarse grid of a brush's domain, from which a brush that jumps can start. The grid's lines cut the
 * rows into equal shares, so what is left to add is a small share of them wherever the brush lands. Immutable.
 */
final class Landmarks {
    private static final int MOST_BLOCKS_ACROSS = 32;

    private final int[] xs;
    private final int[] ys;
    private final RunningSums sums;

    /**
     * @param rowsIn how many rows a box holds
     * @param countsIn those rows' cells, in a new array; called from several threads
     */
    Landmarks(CubeShape shape, long rows, ToIntFunction<BinBox> rowsIn, Function<BinBox, int[]> countsIn) {
        BinBox domain = shape.domain();
        int across = blocksAcross(shape, rows);
        this.xs = cuts(domain.x1(), across, x -> rowsIn.applyAsInt(new BinBox(0, x, 0, domain.y1())));
        this.ys = cuts(domain.y1(), across, y -> rowsIn.applyAsInt(new BinBox(0, domain.x1(), 0, y)));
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
        int across = blocksAcross(shape, rows);
        return RunningSums.bytesFor(across * across, shape.cells().places());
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

    /** As many as cost about a byte a row. */
    private static int blocksAcross(CubeShape shape, long rows) {
        double affordable =
                Math.sqrt((double) rows / Integer.BYTES / shape.cells().places());
        return (int) Math.max(1, Math.min(MOST_BLOCKS_ACROSS, affordable));
    }

    /** Rising edges from 0 to {@code bins}, with about equally many rows between each two. */
    private static int[] cuts(int bins, int blocks, IntUnaryOperator rowsBefore) {
        long rows = Math.max(1, rowsBefore.applyAsInt(bins));
        IntToLongFunction block = edge -> Math.min(blocks - 1, (long) rowsBefore.applyAsInt(edge) * blocks / rows);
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
