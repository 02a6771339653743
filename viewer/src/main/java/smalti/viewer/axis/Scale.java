package smalti.viewer.axis;

import java.util.Optional;
import smalti.engine.scale.Transform;
import smalti.viewer.spec.Extent;

/** Maps the values of a domain to pixels and back. Its lowest value lands on {@code start}, which may be the larger. */
public record Scale(Transform transform, Extent domain, double start, double end, Notation notation) {
    public Scale(Transform transform, Extent domain, double start, double end) {
        this(transform, domain, start, end, Notation.plain());
    }

    /** The categories along it, if that is what it shows. */
    public Optional<Bands> bands() {
        return notation instanceof Bands bands ? Optional.of(bands) : Optional.empty();
    }

    /** Not finite for a value that has no place on this scale. */
    public double toPixel(double value) {
        double lo = transform.apply(domain.lo());
        return start + (end - start) * ((transform.apply(value) - lo) / (transform.apply(domain.hi()) - lo));
    }

    public double toValue(double pixel) {
        return transform.invert(positionAt(pixel));
    }

    /** The value at a pixel, in transformed units. */
    public double positionAt(double pixel) {
        double lo = transform.apply(domain.lo());
        return lo + (transform.apply(domain.hi()) - lo) * ((pixel - start) / (end - start));
    }

    /** Like {@link #toPixel}, but what lies beyond an end lands on it. */
    public double toPixelWithin(double value) {
        return toPixel(Math.max(domain.lo(), Math.min(domain.hi(), value)));
    }

    public double length() {
        return Math.abs(end - start);
    }

    /** The value at a pixel, with as many digits as tell it from the next pixel's. */
    public String describe(double pixel) {
        return notation.describe(toValue(pixel), Math.abs(toValue(pixel + 0.5) - toValue(pixel - 0.5)));
    }
}
