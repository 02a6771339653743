package smalti.glrender.sampling;

/** Which column (or row) each of a run of pixels shows, worked out in doubles. Immutable. */
public final class AxisSamples {
    /** Moves every pixel centre a little, so that rounding cannot decide on which side of an edge it falls. */
    private static final double CENTRE = 0.5 + 1e-6;

    private final Windows windows;
    private final int firstPixel;
    private final int[] indices;
    private final double step;

    /** For {@code cells} that lie from {@code edge0} to {@code edge1}, and the pixels within the clip. */
    AxisSamples(int cells, double edge0, double edge1, int clipStart, int clipLength) {
        double cellsPerPixel = cells / (edge1 - edge0);
        double first = Math.ceil(Math.min(edge0, edge1) - CENTRE);
        double end = Math.ceil(Math.max(edge0, edge1) - CENTRE);
        if (first == end && edge0 != edge1) {
            first = Math.floor(edge0 / 2 + edge1 / 2);
            end = first + 1;
        }
        boolean onePixel = end - first <= 1 && Math.abs(cellsPerPixel) > 1;
        windows = onePixel ? Windows.whole(cells) : Windows.covering(cells, Math.abs(cellsPerPixel));
        step = windows.count() == 1 ? 0 : cellsPerPixel / windows.block();
        firstPixel = (int) Math.max(first, clipStart);
        indices = new int[(int) Math.max(0, Math.min(end, (double) clipStart + clipLength) - firstPixel)];
        for (int i = 0; i < indices.length; i++) {
            int pixel = firstPixel + i;
            int window = windows.around((pixel - edge0 + CENTRE) * cellsPerPixel);
            if (pixel == first || pixel == end - 1) {
                boolean atCellZero = (pixel == first) == (edge0 < edge1);
                window = atCellZero ? windows.stretchedToStart(window) : windows.stretchedToEnd(window);
            }
            indices[i] = window;
        }
    }

    public int firstPixel() {
        return firstPixel;
    }

    public int length() {
        return indices.length;
    }

    /** The column or row shown by the pixel {@code offset} after the first. */
    public int index(int offset) {
        return indices[offset];
    }

    /** By how much the index grows from one pixel to the next, on average. From -4 to 4. */
    public double step() {
        return step;
    }

    Windows windows() {
        return windows;
    }
}
