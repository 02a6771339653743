package smalti.viewer.plot;

import java.util.Optional;
import smalti.viewer.spec.Extent;

/**
 * How an axis can be panned and zoomed.
 *
 * @param leastSpan in transformed units
 * @param first where the view starts, if not at home
 * @param zoomsByDefault false for an axis that zooms only when asked to on its own
 */
public record Roaming(Extent bounds, double leastSpan, Optional<Extent> first, boolean zoomsByDefault) {
    /** As far from its home as any axis may go. */
    public static final Roaming ANYWHERE = within(Extent.NONE);

    boolean isBounded() {
        return !bounds.isEmpty();
    }

    public static Roaming within(Extent bounds) {
        return new Roaming(bounds, 0, Optional.empty(), true);
    }
}
