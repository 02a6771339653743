package smalti.engine.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import smalti.engine.scale.Bins;
import smalti.engine.sql.Sql;

class CoderTest {
    @Property(tries = 200, seed = "1")
    void codesAreTheBinsOnAndBesideEveryEdge(@ForAll long seed) {
        Random random = new Random(seed);
        double lo = List.of(0.0, -1.0, 1e9, random.nextGaussian()).get(random.nextInt(4));
        Bins bins =
                Bins.linear(lo, lo + (random.nextBoolean() ? 2 : random.nextDouble() + 0.01), 1 + random.nextInt(90));
        double[] values = DoubleStream.concat(
                        DoubleStream.of(-0.0, 0.0, Double.NaN, 1 / 0.0, -1 / 0.0, 1e30),
                        IntStream.rangeClosed(0, bins.count())
                                .mapToDouble(bins::edge)
                                .flatMap(edge -> DoubleStream.of(Math.nextDown(edge), edge, Math.nextUp(edge))))
                .toArray();
        ByteBuffer doubles = ByteBuffer.allocate(values.length * Double.BYTES);
        doubles.asDoubleBuffer().put(values);
        assertCodes(bins, false, doubles, values);

        double[] narrowed = Arrays.stream(values)
                .flatMap(value ->
                        DoubleStream.of(Math.nextDown((float) value), (float) value, Math.nextUp((float) value)))
                .toArray();
        ByteBuffer floats = ByteBuffer.allocate(narrowed.length * Float.BYTES);
        Arrays.stream(narrowed).forEach(value -> floats.putFloat((float) value));
        assertCodes(bins, true, floats.flip(), narrowed);
    }

    private static void assertCodes(Bins bins, boolean areFloats, ByteBuffer column, double[] values) {
        int[] codes = new int[values.length];
        Coder.of(Sql.bin(Sql.column("x"), bins), field -> areFloats).encode(column, 0, values.length, codes);
        assertThat(codes)
                .isEqualTo(Arrays.stream(values)
                        .mapToInt(bins::indexOf)
                        .map(bin -> bin < 0 ? bins.count() : bin)
                        .toArray());
    }
}
