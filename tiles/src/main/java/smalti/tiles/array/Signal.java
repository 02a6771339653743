package smalti.tiles.array;

import java.util.function.DoubleConsumer;
import smalti.engine.db.WorkHandle;
import smalti.tiles.array.storage.BoundsSink;
import smalti.tiles.array.storage.Calibration;
import smalti.tiles.array.storage.Plane;
import smalti.tiles.array.storage.StoredPlane;
import smalti.tiles.array.storage.Window;

/** Numbers, and what turns them into the values to show. Calibrating last lets one pyramid serve any gain and offset. */
record Signal(Plane plane, Calibration calibration) {
    /** Takes the true values at both bounds of a cell, in either order. Both are NaN where it has no data. */
    interface Ends {
        void accept(double one, double other);
    }

    /** Passes the calibrated bounds of each cell of a stream to {@code ends}. */
    BoundsSink calibrated(int mostLanes, Ends ends) {
        double[] one = new double[mostLanes];
        double[] other = new double[mostLanes];
        return (line, lane, count, least, greatest) -> {
            calibration.apply(lane, count, least, one);
            calibration.apply(lane, count, greatest, other);
            for (int i = 0; i < count; i++) {
                boolean empty = least[i] > greatest[i];
                ends.accept(empty ? Double.NaN : one[i], empty ? Double.NaN : other[i]);
            }
        };
    }

    /** Passes on each finite value of a window. */
    void forEachFinite(Window window, DoubleConsumer action, WorkHandle handle) {
        plane.scan(
                window,
                0,
                calibrated(Math.min(window.lanes(), StoredPlane.LONGEST_PIECE), (value, same) -> {
                    if (Double.isFinite(value)) {
                        action.accept(value);
                    }
                }),
                handle);
    }

    Signal likeness() {
        return new Signal(plane.likeness(), calibration);
    }
}
