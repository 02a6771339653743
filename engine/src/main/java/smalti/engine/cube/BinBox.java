package smalti.engine.cube;

import java.util.List;
import smalti.engine.selection.Interval;

/** The bins under a brush: columns {@code x0..x1} and rows {@code y0..y1}, half-open. A 1-D brush has one row. */
record BinBox(int x0, int x1, int y0, int y1) {
    static final BinBox EMPTY = new BinBox(0, 0, 0, 0);

    static BinBox of(List<Interval> brush) {
        Interval x = brush.get(0);
        return brush.size() == 1
                ? new BinBox(x.from(), x.to(), 0, 1)
                : new BinBox(x.from(), x.to(), brush.get(1).from(), brush.get(1).to());
    }

    boolean hasRow(int y) {
        return y >= y0 && y < y1;
    }
}
