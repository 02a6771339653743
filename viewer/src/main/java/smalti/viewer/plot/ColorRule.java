package smalti.viewer.plot;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import smalti.glrender.color.ColorMap;
import smalti.viewer.axis.Notation;

/** The colour of each value in a plot. A category's value is its position among those of {@link #usage}. */
public sealed interface ColorRule {
    Usage usage();

    /** Transparent for NaN. */
    int argb(double value);

    /** A smooth run of colours. */
    record Ramp(Usage usage, ColorMap colors) implements ColorRule {
        public static Ramp of(ColorKey key) {
            return new Ramp(
                    new Usage(
                            key.label(),
                            Optional.empty(),
                            Notation.plain(),
                            List.of(),
                            key.isCount(),
                            Double.NaN,
                            false),
                    key.colors());
        }

        @Override
        public int argb(double value) {
            return colors.argb(value);
        }
    }

    /** One colour below the first limit, and the next from each limit on. */
    record Steps(Usage usage, List<Double> limits, List<Color> colors) implements ColorRule {
        @Override
        public int argb(double value) {
            int step = 0;
            while (step < limits.size() && value >= limits.get(step)) {
                step++;
            }
            return Double.isNaN(value) ? 0 : colors.get(step % colors.size()).getRGB();
        }
    }

    /** A colour for each category. They repeat where there are too few. */
    record Swatches(Usage usage, List<Color> colors) implements ColorRule {
        @Override
        public int argb(double value) {
            return Double.isNaN(value) || colors.isEmpty()
                    ? 0
                    : colors.get((int) value % colors.size()).getRGB();
        }
    }
}
