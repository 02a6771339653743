package smalti.engine.cube;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Building and moving cubes the size of the Gaia dashboard's, over 10 million synthetic rows. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class CubeBenchmark {
    private static final int ROWS = 10_000_000;

    /** Running sums serve a histogram's brush, and sorted cells a raster's. */
    @Param({"sums", "sorted"})
    public String structure;

    private final Random random = new Random(1);
    private CubeShape shape;
    private int[] bins;
    private int[] cells;
    private BrushCounts counts;
    private int step;

    @Setup
    public void fill() {
        shape = new CubeShape(
                structure.equals("sums") ? BrushCountsTest.space(235) : BrushCountsTest.space(282, 178),
                BrushCountsTest.space(178, 282));
        bins = random.ints(ROWS, 0, shape.bins().places()).toArray();
        cells = random.ints(ROWS, 0, shape.cells().places()).toArray();
        counts = build();
    }

    @Benchmark
    public Object buildFromCodes() {
        return build();
    }

    @Benchmark
    public int[] moveByOneBin() {
        step = (step + 1) % 320;
        double at = Math.abs(step - 160) / (double) shape.domain().x1();
        return counts.within(brush(at, at));
    }

    @Benchmark
    public int[] jump() {
        return counts.within(brush(random.nextDouble() * 0.7, random.nextDouble() * 0.7));
    }

    private BrushCounts build() {
        BrushCounts.Builder builder = structure.equals("sums") ? RunningSums.builder(shape) : new Sorter(shape, ROWS);
        builder.add(bins, cells, ROWS);
        builder.finish();
        return builder.counts();
    }

    /** It takes 30% of each axis, from these shares of them on. */
    private BinBox brush(double x, double y) {
        int columns = shape.domain().x1();
        int rows = shape.domain().y1();
        return new BinBox((int) (x * columns), (int) Math.ceil((x + 0.3) * columns), (int) (y * rows), (int)
                Math.ceil((y + 0.3) * rows));
    }
}
