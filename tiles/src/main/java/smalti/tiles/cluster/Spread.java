package smalti.tiles.cluster;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The statistics of one measure's finite values in some rows. Those that have no meaning for so few are NaN. Immutable. */
public final class Spread {
    /** A stored spread keeps the middle value of each of so many equal shares. */
    private static final int SHARES = 32;

    /** A value, and how many it stands for. */
    private record Sample(double value, double weight) {}

    private final long count;
    private final double mean;
    private final double squares;
    private final double min;
    private final double max;
    private final List<Sample> samples;

    private Spread(long count, double mean, double squares, double min, double max, List<Sample> samples) {
        this.count = count;
        this.mean = mean;
        this.squares = squares;
        this.min = min;
        this.max = max;
        this.samples = samples;
    }

    /** Unless it {@code isExact}, it keeps few of the values. */
    static Spread of(DoubleStream values, boolean isExact) {
        double[] sorted = values.filter(Double::isFinite).toArray();
        Arrays.sort(sorted);
        double mean = DoubleStream.of(sorted).average().orElse(Double.NaN);
        int kept = isExact ? sorted.length : Math.min(SHARES, sorted.length);
        return new Spread(
                sorted.length,
                mean,
                DoubleStream.of(sorted)
                        .map(value -> (value - mean) * (value - mean))
                        .sum(),
                kept == 0 ? Double.NaN : sorted[0],
                kept == 0 ? Double.NaN : sorted[sorted.length - 1],
                IntStream.range(0, kept)
                        .mapToObj(share -> new Sample(
                                sorted[(int) ((share + 0.5) * sorted.length / kept)], (double) sorted.length / kept))
                        .toList());
    }

    static Spread merged(List<Spread> all) {
        List<Spread> parts = all.stream().filter(part -> part.count > 0).toList();
        long count = parts.stream().mapToLong(Spread::count).sum();
        double mean = parts.stream()
                        .mapToDouble(part -> part.mean * (double) part.count)
                        .sum()
                / (double) count;
        return new Spread(
                count,
                mean,
                parts.stream()
                        .mapToDouble(
                                part -> part.squares + (double) part.count * (part.mean - mean) * (part.mean - mean))
                        .sum(),
                parts.stream().mapToDouble(Spread::min).min().orElse(Double.NaN),
                parts.stream().mapToDouble(Spread::max).max().orElse(Double.NaN),
                parts.stream()
                        .flatMap(part -> part.samples.stream())
                        .sorted(Comparator.comparingDouble(Sample::value))
                        .toList());
    }

    static Spread read(ByteBuffer bytes) {
        long count = bytes.getLong();
        long kept = Math.min(SHARES, count);
        return new Spread(
                count,
                bytes.getDouble(),
                bytes.getDouble(),
                bytes.getDouble(),
                bytes.getDouble(),
                LongStream.range(0, kept)
                        .mapToObj(share -> new Sample(bytes.getDouble(), (double) count / (double) kept))
                        .toList());
    }

    /** For one that is not exact. */
    void write(ByteBuffer bytes) {
        bytes.putLong(count).putDouble(mean).putDouble(squares).putDouble(min).putDouble(max);
        samples.forEach(sample -> bytes.putDouble(sample.value()));
    }

    int bytes() {
        return Double.BYTES * (5 + samples.size());
    }

    public long count() {
        return count;
    }

    public double mean() {
        return mean;
    }

    /** Of a sample, as SQL's stddev is. */
    public double deviation() {
        return count < 2 ? Double.NaN : Math.sqrt(squares / (double) (count - 1));
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    /** The least value that this share of them do not exceed. In a large cluster its rank may be off by a 64th. */
    public double quantile(double share) {
        double below = 0;
        for (Sample sample : samples) {
            below += sample.weight();
            if (below >= share * (double) count) {
                return sample.value();
            }
        }
        return max;
    }
}
