package smalti.viewer.spec;

import java.util.List;
import java.util.stream.IntStream;

/** How plots are arranged. Sizes are the natural ones, in pixels at scale 1. */
public sealed interface Layout permits Layout.Stack, Layout.Space, PlotSpec, InputSpec {
    int width();

    int height();

    /** In reading order. */
    default List<PlotSpec> plots() {
        return List.of();
    }

    /** The plots and inputs, in reading order. */
    default List<Layout> parts() {
        return List.of(this);
    }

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
