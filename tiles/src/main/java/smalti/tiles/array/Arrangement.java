package smalti.tiles.array;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import smalti.tiles.array.storage.Layout;
import smalti.tiles.array.storage.Merge;
import smalti.tiles.array.storage.Window;
import smalti.tiles.grid.CellBox;
import smalti.tiles.grid.Level;
import smalti.tiles.grid.SampleAxis;

/** How the lines and lanes of a file lie on the screen's axes. Immutable. */
final class Arrangement {
    private static final int MOST_CHANNELS_PER_TILE = 1024;
    private static final int IMAGE_TILE_ROWS = 256;

    private final SampleAxis x;
    private final SampleAxis y;
    private final boolean linesAreColumns;
    private final int lanes;

    /** The lane that each row of a recording shows. */
    private final int @Nullable [] channels;

    private Arrangement(SampleAxis x, SampleAxis y, boolean linesAreColumns, int lanes, int @Nullable [] channels) {
        this.x = x;
        this.y = y;
        this.linesAreColumns = linesAreColumns;
        this.lanes = lanes;
        this.channels = channels;
    }

    static Arrangement ofRecording(Layout layout, double rate, int[] channels) {
        return new Arrangement(
                SampleAxis.of(layout.lines(), rate),
                new SampleAxis(channels.length, 1, 0),
                true,
                layout.lanes(),
                channels);
    }

    static Arrangement ofImage(Layout layout, boolean linesAreColumns) {
        SampleAxis lines = SampleAxis.of(layout.lines(), 1);
        SampleAxis lanes = SampleAxis.of(layout.lanes(), 1);
        return new Arrangement(
                linesAreColumns ? lines : lanes,
                linesAreColumns ? lanes : lines,
                linesAreColumns,
                layout.lanes(),
                null);
    }

    SampleAxis x() {
        return x;
    }

    SampleAxis y() {
        return y;
    }

    boolean linesAreColumns() {
        return linesAreColumns;
    }

    int tileRows() {
        return channels == null ? IMAGE_TILE_ROWS : Math.min(MOST_CHANNELS_PER_TILE, channels.length);
    }

    /** The largest cells: a single one for an image, and one per channel for a recording. */
    Merge coarsest() {
        return merge(new Level(x.coarsest(), y.coarsest()));
    }

    Merge merge(Level level) {
        return linesAreColumns ? new Merge(level.x(), level.y()) : new Merge(level.y(), level.x());
    }

    /** The cells to read for a box. A recording's channels lie side by side, so all of them are read. */
    Window cells(Level level, CellBox box) {
        if (box.isEmpty()
                || !holds(x, level.x(), box.column(), box.endColumn())
                || !holds(y, level.y(), box.row(), box.endRow())) {
            throw new IllegalArgumentException(box + " at " + level + " is not within " + x + " and " + y);
        }
        if (channels != null) {
            return new Window(box.column(), box.endColumn(), 0, lanes);
        }
        return linesAreColumns
                ? new Window(box.column(), box.endColumn(), (int) box.row(), (int) box.endRow())
                : new Window(box.row(), box.endRow(), (int) box.column(), (int) box.endColumn());
    }

    /** Where lines are columns: for each row of a box, its place in a line of its {@link #cells}. */
    int[] placesOfRows(CellBox box) {
        return channels == null
                ? IntStream.range(0, box.rows()).toArray()
                : Arrays.copyOfRange(channels, (int) box.row(), (int) box.endRow());
    }

    private static boolean holds(SampleAxis axis, int level, long first, long end) {
        return level >= 0 && level <= axis.coarsest() && first >= 0 && end <= axis.end(level);
    }
}
