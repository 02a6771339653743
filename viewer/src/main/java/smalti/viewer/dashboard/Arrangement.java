package smalti.viewer.dashboard;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Layout;
import smalti.viewer.spec.PlotSpec;

/** Gives each plot, input and legend of a layout its rectangle. Both methods list them in reading order. */
final class Arrangement {
    private static final int HALVINGS = 50;

    private Arrangement() {}

    /** At the specification's own sizes, packed towards the top left. */
    static List<Rectangle> natural(Layout layout) {
        return place(layout, 0, 0, direction -> 1);
    }

    /**
     * Filling the area. All plots and tables are stretched alike, so that those which line up go on doing so. Gaps, legends
     * and other inputs keep their sizes.
     */
    static List<Rectangle> filling(Layout layout, Rectangle area) {
        double across = stretch(layout, Direction.X, area.width);
        double down = stretch(layout, Direction.Y, area.height);
        return place(layout, area.x, area.y, direction -> direction.pick(across, down));
    }

    /** The greatest with which the layout fits the room, or is no larger than the parts that cannot shrink. */
    private static double stretch(Layout layout, Direction direction, int room) {
        double most = Math.max(room, size(layout, direction, 0));
        Extent range = new Extent(0, most + 1);
        for (int halving = 0; halving < HALVINGS; halving++) {
            range = size(layout, direction, range.middle()) <= most
                    ? new Extent(range.middle(), range.hi())
                    : new Extent(range.lo(), range.middle());
        }
        return range.hi();
    }

    private static double size(Layout layout, Direction direction, double stretch) {
        if (layout instanceof Layout.Stack stack) {
            DoubleStream sizes = stack.children().stream().mapToDouble(child -> size(child, direction, stretch));
            return stack.direction() == direction ? sizes.sum() : sizes.max().orElse(0);
        }
        boolean stretches = layout instanceof PlotSpec || (layout instanceof Layout.Box box && box.stretches());
        return direction.pick(layout.width(), layout.height()) * (stretches ? stretch : 1);
    }

    private static List<Rectangle> place(Layout layout, double x, double y, ToDoubleFunction<Direction> stretch) {
        ToDoubleBiFunction<Layout, Direction> size =
                (part, direction) -> size(part, direction, stretch.applyAsDouble(direction));
        if (!(layout instanceof Layout.Stack stack)) {
            int left = (int) Math.round(x);
            int top = (int) Math.round(y);
            return layout instanceof Layout.Space
                    ? List.of()
                    : List.of(new Rectangle(
                            left,
                            top,
                            (int) Math.round(x + size.applyAsDouble(layout, Direction.X)) - left,
                            (int) Math.round(y + size.applyAsDouble(layout, Direction.Y)) - top));
        }
        List<Rectangle> placed = new ArrayList<>();
        double offset = 0;
        for (Layout child : stack.children()) {
            placed.addAll(place(
                    child,
                    x + stack.direction().pick(offset, 0.0),
                    y + stack.direction().pick(0.0, offset),
                    stretch));
            offset += size.applyAsDouble(child, stack.direction());
        }
        return placed;
    }
}
