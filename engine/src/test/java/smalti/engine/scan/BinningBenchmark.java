package smalti.engine.scan;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import smalti.engine.scale.Bins;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;

/** The loops of a pass, in nanoseconds a row. The values are synthetic, and a few in a hundred have no bin. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(BinningBenchmark.ROWS)
public class BinningBenchmark {
    static final int ROWS = 256 * Codes.BLOCK;

    private static final Expr.Bin X = Sql.bin(Sql.column("x"), Bins.linear(-2.3, 2.3, 282));
    private static final Expr.Bin Y = Sql.bin(Sql.column("y"), Bins.linear(-2.3, 2.3, 178));

    private final ByteBuffer floats =
            ByteBuffer.allocateDirect(ROWS * Float.BYTES).order(ByteOrder.nativeOrder());
    private final ByteBuffer doubles =
            ByteBuffer.allocateDirect(ROWS * Double.BYTES).order(ByteOrder.nativeOrder());
    private final Coder ofFloats = Coder.of(X, field -> true);
    private final Coder ofDoubles = Coder.of(Y, field -> false);
    private final Codes xs = new Codes(ROWS, X.bins().count());
    private final Codes ys = new Codes(ROWS, Y.bins().count());
    private JobReader everyRow;
    private JobReader someRows;

    @Setup
    public void fill() {
        Random random = new Random(1);
        for (int row = 0; row < ROWS; row++) {
            floats.putFloat(row * Float.BYTES, (float) random.nextGaussian());
            doubles.putDouble(row * Double.BYTES, random.nextGaussian());
        }
        binFloats();
        binDoubles();
        Query raster = Query.from("t").selectGroup("x", X).selectGroup("y", Y);
        everyRow = new JobReader(new Tally(raster).job(), Map.of(X, xs, Y, ys));
        someRows = new JobReader(new Tally(raster.where(Sql.inBins(X, 100, 150))).job(), Map.of(X, xs, Y, ys));
    }

    @Benchmark
    public void binFloats() {
        ofFloats.encode(floats, ROWS, xs, 0);
    }

    @Benchmark
    public void binDoubles() {
        ofDoubles.encode(doubles, ROWS, ys, 0);
    }

    @Benchmark
    public void countARaster() {
        everyRow.read(0, ROWS);
    }

    @Benchmark
    public void countARasterUnderABrush() {
        someRows.read(0, ROWS);
    }
}
