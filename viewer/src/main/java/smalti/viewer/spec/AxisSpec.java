package smalti.viewer.spec;

import java.util.Optional;
import smalti.engine.scale.Transform;

/**
 * A position scale and its axis.
 *
 * @param domain empty to take it from the data
 * @param label empty to take it from the marks; "" for none
 */
public record AxisSpec(
        Transform transform,
        Optional<Extent> domain,
        boolean isReversed,
        boolean isShown,
        boolean hasGrid,
        Optional<String> label,
        Optional<TickFormat> format) {}
