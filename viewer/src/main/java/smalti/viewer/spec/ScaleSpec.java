package smalti.viewer.spec;

import java.util.Optional;
import smalti.engine.scale.Transform;

/**
 * What a plot asks of an {@link Aesthetic}.
 *
 * @param domain empty to take it from the data
 * @param range empty for the usual colours, sizes or symbols
 * @param steps how many colours a scale that cuts its domain evenly or by rank aims for
 * @param label empty to take it from the marks; "" for none
 * @param isShown whether facets are labelled
 */
public record ScaleSpec(
        Kind kind,
        Transform transform,
        Optional<Node> domain,
        boolean isFixed,
        Optional<Node> range,
        boolean isReversed,
        int steps,
        Optional<String> label,
        Optional<TickLabels> format,
        boolean isShown) {
    /** With {@code USUAL}, numbers and times are continuous and all else is categories. */
    public enum Kind {
        USUAL,
        DIVERGING,
        CATEGORICAL,
        IDENTITY,
        QUANTIZE,
        QUANTILE,
        THRESHOLD
    }

    public boolean isCategorical() {
        return kind == Kind.CATEGORICAL || kind == Kind.IDENTITY;
    }
}
