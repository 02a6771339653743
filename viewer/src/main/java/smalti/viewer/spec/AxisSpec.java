package smalti.viewer.spec;

import java.util.Optional;
import smalti.engine.scale.Transform;

/**
 * A position scale and its axis.
 *
 * @param domain empty to take it from the data
 * @param listed the domain as it is written, which may also hold categories or times
 * @param isFixed whether categories keep the order that they have at first
 * @param label empty to take it from the marks; "" for none
 */
public record AxisSpec(
        Transform transform,
        Optional<Extent> domain,
        Optional<Node> listed,
        boolean isFixed,
        boolean isReversed,
        boolean isShown,
        boolean hasGrid,
        Optional<String> label,
        Optional<TickFormat> format) {
    /** The same guides along another scale. */
    public AxisSpec over(Transform other, Extent home, boolean reverses) {
        return new AxisSpec(
                other, Optional.of(home), Optional.empty(), isFixed, reverses, isShown, false, label, format);
    }
}
