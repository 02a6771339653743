package smalti.viewer.spec;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** How plots are arranged. Sizes are the natural ones, in pixels at scale 1. */
public sealed interface Layout permits Layout.Stack, Layout.Space, Layout.Box, Layout.Control, PlotSpec {
    int width();

    int height();

    /** In reading order. */
    default List<PlotSpec> plots() {
        return List.of();
    }

    /** The plots, inputs and legends, in reading order. */
    default List<Layout> parts() {
        return List.of(this);
    }

    /** The same, with each input and legend given its size. They are asked for in reading order. */
    default Layout sized(Supplier<Box> sizes) {
        return this;
    }

    /** An input or a legend, whose size is known only once its data is. */
    sealed interface Control extends Layout permits InputSpec, LegendSpec {
        @Override
        default int width() {
            return 0;
        }

        @Override
        default int height() {
            return 0;
        }

        @Override
        default Layout sized(Supplier<Box> sizes) {
            return sizes.get();
        }
    }

    /** The room for an input or a legend. One that {@code stretches} grows with the window, as a plot does. */
    record Box(int width, int height, boolean stretches) implements Layout {}

    /** Children side by side along one direction. */
    record Stack(Direction direction, List<Layout> children) implements Layout {
        public Stack {
            children = List.copyOf(children);
        }

        @Override
        public int width() {
            return total(Direction.X, children.stream().mapToInt(Layout::width));
        }

        @Override
        public int height() {
            return total(Direction.Y, children.stream().mapToInt(Layout::height));
        }

        @Override
        public List<PlotSpec> plots() {
            return children.stream().flatMap(child -> child.plots().stream()).toList();
        }

        @Override
        public List<Layout> parts() {
            return children.stream().flatMap(child -> child.parts().stream()).toList();
        }

        @Override
        public Layout sized(Supplier<Box> sizes) {
            return new Stack(
                    direction,
                    children.stream().map(child -> child.sized(sizes)).toList());
        }

        private int total(Direction along, IntStream sizes) {
            return along == direction ? sizes.sum() : sizes.max().orElse(0);
        }
    }

    /** A gap. */
    record Space(int width, int height) implements Layout {
        @Override
        public List<Layout> parts() {
            return List.of();
        }
    }
}
