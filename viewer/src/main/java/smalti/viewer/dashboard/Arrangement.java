package smalti.viewer.dashboard;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Layout;
import smalti.viewer.spec.PlotSpec;

/** Gives each plot and input of a layout its rectangle. Both methods list them in reading order. */
final class Arrangement {
    private Arrangement() {}

    /** At the specification's own sizes, packed towards the top left. */
    static List<Rectangle> natural(Layout layout) {
        return place(layout, new Rectangle(layout.width(), layout.height()), false);
    }

    /** Filling the area: plots share a stack in proportion to their own sizes, and gaps and inputs keep theirs. */
    static List<Rectangle> filling(Layout layout, Rectangle area) {
        return place(layout, area, true);
    }

    private static List<Rectangle> place(Layout layout, Rectangle area, boolean fills) {
        if (!(layout instanceof Layout.Stack stack)) {
            Rectangle own = fills && layout instanceof PlotSpec
                    ? area
                    : new Rectangle(area.x, area.y, layout.width(), layout.height());
            return layout instanceof Layout.Space ? List.of() : List.of(own);
        }
        Direction along = stack.direction();
        ToIntFunction<Layout> size = child -> along.pick(child.width(), child.height());
        int gaps = stack.children().stream()
                .filter(child -> child.plots().isEmpty())
                .mapToInt(size)
                .sum();
        int room = Math.max(0, along.pick(area.width, area.height) - gaps);
        double stretch = fills ? room / Math.max(1.0, size.applyAsInt(stack) - gaps) : 1;

        List<Rectangle> placed = new ArrayList<>();
        double end = 0;
        for (Layout child : stack.children()) {
            int start = (int) Math.round(end);
            end += size.applyAsInt(child) * (child.plots().isEmpty() ? 1 : stretch);
            int length = (int) Math.round(end) - start;
            Rectangle part = along.pick(
                    new Rectangle(area.x + start, area.y, length, area.height),
                    new Rectangle(area.x, area.y + start, area.width, length));
            placed.addAll(place(child, part, fills));
        }
        return placed;
    }
}
