package smalti.viewer.axis;

import java.util.Optional;
import smalti.engine.error.SmaltiException;
import smalti.engine.scale.Bins;
import smalti.viewer.spec.Numbers;

/** What the numbers along an axis stand for: themselves, times, or categories. */
public sealed interface Notation permits Notation.Plain, Times, Bands {
    static Notation plain() {
        return new Plain();
    }

    /** In full, for a script to read. Empty for NULL. */
    Optional<String> write(double value);

    /** Reads what {@link #write} writes, or throws. */
    double parse(String word);

    /** For people to read, with no more digits than {@code resolution} calls for. */
    String describe(double value, double resolution);

    /** The span of some bins, for people to read. */
    default String range(Bins bins, int from, int to) {
        double width = bins.edge(1) - bins.edge(0);
        return describe(bins.edge(from), width) + " to " + describe(bins.edge(to), width);
    }

    /** How wide a margin its labels need, where they cannot be shortened as numbers can. */
    default double labelWidth() {
        return 0;
    }

    /** Numbers as they are. */
    record Plain() implements Notation {
        @Override
        public Optional<String> write(double value) {
            return Double.isNaN(value) ? Optional.empty() : Optional.of(Numbers.exact(value));
        }

        @Override
        public double parse(String word) {
            return Numbers.parse(word)
                    .orElseThrow(() -> new SmaltiException("expected a number, but found \"" + word + "\""));
        }

        @Override
        public String describe(double value, double resolution) {
            return Figures.to(value, resolution);
        }

        @Override
        public String range(Bins bins, int from, int to) {
            return Figures.range(bins, from, to);
        }

        @Override
        public String describe(double value) {
            return Double.isNaN(value) ? "none" : Figures.significant(value);
        }
    }

    /** One value for people to read, with the digits that it has, up to five. */
    default String describe(double value) {
        return Double.isNaN(value) ? "none" : describe(value, 0);
    }
}
