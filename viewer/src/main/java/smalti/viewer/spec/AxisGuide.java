package smalti.viewer.spec;

import java.awt.Color;
import java.util.Optional;

/**
 * One axis: its ticks, their labels and its title.
 *
 * @param isFar whether it stands at the top or the right
 * @param label empty to take it from the marks; "" for none
 * @param arrow empty for one only on a title that is taken from the marks
 */
public record AxisGuide(
        boolean isFar,
        Optional<String> label,
        Anchor labelAnchor,
        Optional<Boolean> arrow,
        Ticks ticks,
        Optional<TickLabels> format,
        Style style) {
    /** Where along its axis a title stands. */
    public enum Anchor {
        USUAL,
        LEFT_OR_BOTTOM,
        CENTER,
        RIGHT_OR_TOP
    }

    /** The values to mark, or else about how many, or else about how many pixels apart. NaN leaves it open. */
    public record Ticks(Optional<Node> values, double count, double spacing) {
        public boolean isOpen() {
            return values.isEmpty() && Double.isNaN(count) && Double.isNaN(spacing);
        }
    }

    /**
     * In layout pixels and degrees.
     *
     * @param dx how far the labels are moved to the right
     */
    public record Style(
            double tickSize,
            double tickPadding,
            double rotation,
            double dx,
            double dy,
            boolean hasLine,
            Optional<Color> color) {}
}
