package smalti.tiles.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Making the grid of a 1600 x 1000 view from synthetic tiles, and from a cube's counts. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class StitchingBenchmark {
    private static final int TILE = 256;
    private static final CellBox VIEW = new CellBox(100, 100, 1600, 1000);

    private final List<Patch> tiles = new ArrayList<>();
    private int[] counts;

    @Setup
    public void fill() {
        Random random = new Random(1);
        for (long row = 0; row < VIEW.endRow(); row += TILE) {
            for (long column = 0; column < VIEW.endColumn(); column += TILE) {
                Grid grid = Grid.ofCounts(
                        TILE, TILE, random.ints(TILE * TILE, 0, 20).toArray());
                tiles.add(new Patch(Level.BASE, new CellBox(column, row, TILE, TILE), grid));
            }
        }
        counts = random.ints(VIEW.cells(), 0, 20).toArray();
    }

    @Benchmark
    public Patch stitchTiles() {
        return Patch.stitch(Level.BASE, VIEW, tiles);
    }

    @Benchmark
    public Grid widenCounts() {
        return Grid.ofCounts(VIEW.columns(), VIEW.rows(), counts);
    }
}
