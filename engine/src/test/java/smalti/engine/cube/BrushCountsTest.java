package smalti.engine.cube;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BrushCountsTest {
    @Property(tries = 60, seed = "1")
    void bothStructuresCountWhatALoopOverTheRowsCounts(@ForAll long seed) {
        Random random = new Random(seed);
        CubeShape shape = new CubeShape(1 + random.nextInt(9), 1 + random.nextInt(5), List.of(), 1 + random.nextInt(7));
        int rows = random.nextInt(300);
        int[] bins = random.ints(rows, 0, shape.bins()).toArray();
        int[] cells = random.ints(rows, 0, shape.cells()).toArray();

        for (BrushCounts.Builder builder : List.of(RunningSums.builder(shape), SortedCells.builder(shape))) {
            int half = rows / 2;
            builder.add(bins, cells, half);
            builder.add(Arrays.copyOfRange(bins, half, rows), Arrays.copyOfRange(cells, half, rows), rows - half);
            BrushCounts counts = builder.build();
            for (int move = 0; move < 200; move++) {
                int[] x = random.ints(2, 0, shape.columns() + 1).sorted().toArray();
                int[] y = random.ints(2, 0, shape.rows() + 1).sorted().toArray();
                int[] expected = new int[shape.cells()];
                for (int row = 0; row < rows; row++) {
                    int column = bins[row] % shape.columns();
                    int line = bins[row] / shape.columns();
                    expected[cells[row]] += column >= x[0] && column < x[1] && line >= y[0] && line < y[1] ? 1 : 0;
                }
                assertThat(counts.within(new BinBox(x[0], x[1], y[0], y[1]))).isEqualTo(expected);
            }
        }
    }
}
