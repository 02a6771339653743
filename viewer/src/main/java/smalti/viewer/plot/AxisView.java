package smalti.viewer.plot;

import java.util.Optional;
import smalti.viewer.spec.Extent;

/** What an axis shows, which linked plots share. Empty while each is at its home. Owned by the UI thread. */
public final class AxisView {
    private Optional<Extent> extent = Optional.empty();

    public Optional<Extent> extent() {
        return extent;
    }

    public void set(Optional<Extent> next) {
        extent = next;
    }
}
