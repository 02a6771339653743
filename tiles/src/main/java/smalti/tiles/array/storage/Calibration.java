package smalti.tiles.array.storage;

/** Turns stored numbers into true values. Within a lane it keeps or reverses their order, so bounds stay bounds. */
public interface Calibration {
    Calibration NONE = linear(1, 0);

    /** Index 0 of both arrays is {@code lane}. They may be the same array. */
    void apply(int lane, int count, double[] stored, double[] values);

    static Calibration linear(double scale, double zero) {
        return (lane, count, stored, values) -> {
            for (int i = 0; i < count; i++) {
                values[i] = stored[i] * scale + zero;
            }
        };
    }

    /** Takes over both arrays. Adding zero leaves one kind of zero, whichever way a cell was merged. */
    static Calibration perLane(double[] offsets, double[] gains) {
        return (lane, count, stored, values) -> {
            if (lane != 0) {
                throw new IllegalArgumentException("channels are calibrated from the first on");
            }
            for (int i = 0; i < count; i++) {
                values[i] = (stored[i] - offsets[i]) * gains[i] + 0.0;
            }
        };
    }
}
