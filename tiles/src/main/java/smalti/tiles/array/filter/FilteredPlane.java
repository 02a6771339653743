package smalti.tiles.array.filter;

import smalti.engine.db.WorkHandle;
import smalti.tiles.array.storage.BoundsSink;
import smalti.tiles.array.storage.Calibration;
import smalti.tiles.array.storage.Plane;
import smalti.tiles.array.storage.StoredPlane;
import smalti.tiles.array.storage.ValueSink;
import smalti.tiles.array.storage.Window;

/**
 * A recording after calibration, common-median reference and high-pass, in that order. Results are rounded to float32,
 * so that a pyramid holds them exactly. Beyond the file's ends the first and last samples repeat. Thread-safe.
 *
 * @param boxWidth of the {@link HighPass}, or 1 for none
 */
public record FilteredPlane(StoredPlane stored, Calibration calibration, boolean subtractsMedian, int boxWidth)
        implements Plane {
    private static final int WIDEST_QUICK_BOX = 128;

    @Override
    public Window whole() {
        return stored.whole();
    }

    @Override
    public Plane likeness() {
        return new FilteredPlane(stored, calibration, subtractsMedian, Math.min(boxWidth, WIDEST_QUICK_BOX));
    }

    @Override
    public void scan(Window window, int mergeable, BoundsSink sink, WorkHandle handle) {
        int lanes = whole().lanes();
        if (window.lanes() != lanes) {
            throw new IllegalArgumentException("channels are filtered all together");
        }
        ValueSink bounds = ValueSink.asBounds(lanes, sink);
        ValueSink rounded = (line, lane, count, values) -> {
            for (int i = 0; i < count; i++) {
                values[i] = (float) values[i];
            }
            bounds.accept(line, lane, count, values);
        };
        ValueSink filtered = boxWidth == 1 ? rounded : highPassed(window, rounded);
        Median median = new Median(lanes);
        int reach = boxWidth - 1;
        Window margined = new Window(
                Math.max(0, window.line() - reach), Math.min(whole().endLine(), window.endLine() + reach), 0, lanes);
        stored.values(
                margined,
                (line, lane, count, values) -> {
                    calibration.apply(lane, count, values, values);
                    if (subtractsMedian) {
                        subtract(values, median.of(values, count));
                    }
                    filtered.accept(line, lane, count, values);
                },
                handle);
    }

    private ValueSink highPassed(Window window, ValueSink next) {
        HighPass filter = new HighPass(boxWidth, window.lanes());
        double[] work = new double[window.lanes()];
        int reach = boxWidth - 1;
        long lastLine = whole().endLine() - 1;
        return (line, lane, count, values) -> {
            long from = line == 0 ? window.line() - reach : line;
            long to = line == lastLine ? window.endLine() - 1 + reach : line;
            for (long at = from; at <= to; at++) {
                System.arraycopy(values, 0, work, 0, count);
                filter.advance(at, work);
                if (at - reach >= window.line()) {
                    next.accept(at - reach, lane, count, work);
                }
            }
        };
    }

    private static void subtract(double[] values, double level) {
        for (int i = 0; i < values.length; i++) {
            values[i] -= level;
        }
    }
}
