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
    @Property(tries = 400, seed = "1")
    void codesAreTheBinsOnAndBesideEveryEdge(@ForAll long seed) {
        Random random = new Random(seed);
        double unit = List.of(1.0, 1.0, 1e-5, 1e4, 1e-33, 1e33).get(random.nextInt(6));
        double lo = unit * List.of(0.0, -1.0, 1e9, 975.0, random.nextGaussian()).get(random.nextInt(5));
        double span = unit * (random.nextBoolean() ? 2 : random.nextDouble() + 0.01);
        Bins whole = Bins.linear(lo, lo + span, 1 + random.nextInt(random.nextInt(9) == 0 ? 4000 : 300));
        Bins bins = random.nextBoolean()
                ? whole
                : whole.lattice().bins(-random.nextInt(3), random.nextInt(2000) - 1000, whole.count());
        double width = bins.formula().width();
        double[] values = DoubleStream.concat(
                        DoubleStream.of(
                                -0.0,
                                0.0,
                                Double.NaN,
                                1 / 0.0,
                                -1 / 0.0,
                                1e30,
                                -1e30,
                                lo - 7e3 * width,
                                lo + 3e4 * width),
                        IntStream.rangeClosed(0, bins.count())
                                .mapToDouble(bins::edge)
                                .flatMap(edge -> DoubleStream.of(
                                        Math.nextDown(edge),
                                        edge,
                                        Math.nextUp(edge),
                                        edge + width * Math.scalb(random.nextGaussian(), -random.nextInt(16)))))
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
        Codes written = new Codes(values.length, bins.count());
        Coder.of(Sql.bin(Sql.column("x"), bins), field -> areFloats).encode(column, values.length, written, 0);
        int[] codes = new int[values.length];
        written.addTo(codes, 1, 0, values.length);
        assertThat(codes)
                .isEqualTo(Arrays.stream(values)
                        .mapToInt(bins::indexOf)
                        .map(bin -> bin < 0 ? bins.count() : bin)
                        .toArray());
    }
}
