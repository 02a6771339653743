package smalti.tiles.array;

import java.util.List;
import java.util.stream.DoubleStream;
import smalti.engine.db.WorkHandle;
import smalti.tiles.array.storage.Spread;
import smalti.tiles.array.storage.Window;

/** Chooses a range for the colour scale from a small sample. */
interface TypicalRange {
    ValueRange of(Signal signal, WorkHandle handle);

    /** Six standard deviations of the noise beyond the resting level, on both sides of 0. */
    static ValueRange ofRecording(Signal signal, WorkHandle handle) {
        Window whole = signal.plane().whole();
        double[] sample = sample(signal, Spread.ofLines(whole, 12, Math.max(1, 2048 / whole.lanes())), handle);
        if (sample.length == 0) {
            return new ValueRange(-1, 1);
        }
        // The quartiles of Gaussian noise are 1.349 deviations apart, and spikes hardly move them.
        double deviation = (quantile(sample, 0.75) - quantile(sample, 0.25)) / 1.349;
        double limit = deviation > 0
                ? Math.abs(quantile(sample, 0.5)) + 6 * deviation
                : Math.max(-quantile(sample, 0), quantile(sample, 1));
        limit = limit > 0 ? Math.min(limit, Double.MAX_VALUE / 2) : 1;
        return new ValueRange(-limit, limit);
    }

    /** All but half a percent at each end, or the extremes where nearly all pixels are alike. */
    static ValueRange ofImage(Signal signal, WorkHandle handle) {
        Window whole = signal.plane().whole();
        List<Window> runs = Spread.ofLines(whole, 64, Math.max(1, 512 / whole.lanes())).stream()
                .flatMap(lines -> Spread.ofLanes(lines, 8, 64).stream())
                .toList();
        double[] sample = sample(signal, runs, handle);
        if (sample.length == 0) {
            return new ValueRange(0, 1);
        }
        for (double tail : new double[] {0.005, 0}) {
            if (quantile(sample, tail) < quantile(sample, 1 - tail)) {
                return new ValueRange(quantile(sample, tail), quantile(sample, 1 - tail));
            }
        }
        return sample[0] == 0 ? new ValueRange(0, 1) : new ValueRange(Math.min(0, sample[0]), Math.max(0, sample[0]));
    }

    private static double[] sample(Signal signal, List<Window> runs, WorkHandle handle) {
        DoubleStream.Builder values = DoubleStream.builder();
        Signal quick = signal.likeness();
        runs.forEach(run -> quick.forEachFinite(run, values, handle));
        return values.build().sorted().toArray();
    }

    private static double quantile(double[] sorted, double fraction) {
        return sorted[(int) Math.round(fraction * (sorted.length - 1))];
    }
}
