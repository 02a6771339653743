package smalti.tiles.array.storage;

/** Takes the values along a line. Lines come in order, and a long one in several pieces. */
public interface ValueSink {
    /** Index 0 is {@code lane}, and NaN is no data. The sink may overwrite the array, which is reused after the call. */
    void accept(long line, int lane, int count, double[] values);

    /** Passes each value on as its own bounds, in pieces of up to {@code lanes}. */
    static ValueSink asBounds(int lanes, BoundsSink sink) {
        double[] greatest = new double[lanes];
        return (line, lane, count, values) -> {
            System.arraycopy(values, 0, greatest, 0, count);
            for (int i = 0; i < count; i++) {
                if (Double.isNaN(values[i])) {
                    values[i] = Double.POSITIVE_INFINITY;
                    greatest[i] = Double.NEGATIVE_INFINITY;
                }
            }
            sink.accept(line, lane, count, values, greatest);
        };
    }
}
