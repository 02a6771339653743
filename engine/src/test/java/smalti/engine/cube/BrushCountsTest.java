package smalti.engine.cube;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import smalti.engine.scale.Bins;
import smalti.engine.scan.BinSpace;
import smalti.engine.sql.Sql;

class BrushCountsTest {
    static BinSpace space(int... counts) {
        return new BinSpace(IntStream.of(counts)
                .mapToObj(count -> Sql.bin(Sql.column("x"), Bins.linear(0, 1, count)))
                .toList());
    }

    @Property(tries = 60, seed = "1")
    void bothStructuresCountWhatALoopOverTheRowsCounts(@ForAll long seed) {
        Random random = new Random(seed);
        BinSpace bins = random.nextBoolean()
                ? space(1 + random.nextInt(19))
                : space(1 + random.nextInt(19), 1 + random.nextInt(9));
        check(new CubeShape(bins, space(1 + random.nextInt(7))), random.nextInt(3000), 100, random);
    }

    @Test
    void moreCellsThanTwoBytesCanNumberAreKeptApart() {
        check(new CubeShape(space(3, 2), space(500, 400)), 50_000, 10, new Random(2));
    }

    @Test
    void movesThatAreSharedBetweenThreadsLoseNothing() {
        check(new CubeShape(space(9, 7), space(400, 1500)), 6_000_000, 12, new Random(3));
    }

    @Test
    void moreEqualRowsThanOneWeightHoldsAreAllCounted() {
        for (int rows : new int[] {2 * Segment.MOST_WEIGHT + 2, 900_000}) {
            Sorter sorter = new Sorter(new CubeShape(space(1), space(1)), rows);
            sorter.addMany(0, 0, rows);
            sorter.finish();
            assertThat(sorter.counts().within(new BinBox(0, 1, 0, 1))).containsExactly(rows, 0);
        }
    }

    private static void check(CubeShape shape, int rows, int moves, Random random) {
        int[] bins = random.ints(rows, 0, shape.bins().places()).toArray();
        int[] cells = random.ints(rows, 0, shape.cells().places()).toArray();
        int repeated = Math.min(rows, 40);
        Arrays.fill(bins, rows - repeated, rows, random.nextInt(shape.bins().places()));
        Arrays.fill(cells, rows - repeated, rows, 0);
        for (BrushCounts.Builder builder : List.of(RunningSums.builder(shape), new Sorter(shape, rows))) {
            int single = rows - repeated;
            int third = single / 3;
            builder.add(bins, cells, third);
            builder.add(
                    Arrays.copyOfRange(bins, third, single), Arrays.copyOfRange(cells, third, single), single - third);
            if (repeated > 0) {
                builder.addMany(bins[rows - 1], 0, repeated);
            }
            builder.finish();
            BrushCounts counts = builder.counts();
            BinBox everything = new BinBox(0, Integer.MAX_VALUE, 0, Integer.MAX_VALUE);
            for (int move = 0; move < moves; move++) {
                int[] x = random.ints(2, 0, shape.domain().x1() + 1).sorted().toArray();
                int[] y = random.ints(2, 0, shape.domain().y1() + 1).sorted().toArray();
                BinBox brush = new BinBox(x[0], x[1], y[0], y[1]);
                assertThat(counts.within(brush)).isEqualTo(byLoop(shape, bins, cells, brush));
            }
            assertThat(counts.bytes())
                    .isLessThanOrEqualTo(
                            builder instanceof Sorter
                                    ? SortedCells.bytesFor(shape, rows)
                                    : RunningSums.bytesFor(
                                            shape.bins().places(), shape.cells().places()));
            assertThat(counts.totals()).isEqualTo(byLoop(shape, bins, cells, everything));
        }
    }

    private static int[] byLoop(CubeShape shape, int[] bins, int[] cells, BinBox box) {
        int width = shape.width();
        int[] counts = new int[shape.cells().places()];
        for (int row = 0; row < bins.length; row++) {
            int column = bins[row] % width;
            counts[cells[row]] += column >= box.x0() && column < box.x1() && box.hasRow(bins[row] / width) ? 1 : 0;
        }
        return counts;
    }
}
