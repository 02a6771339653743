package smalti.tiles.array.format;

import java.util.Comparator;

/** Where on a probe a channel records. Only the order matters, so the units may be micrometres or rows and columns. */
public record Site(double shank, double fromTip, double x) {
    public static final Comparator<Site> BY_DEPTH = Comparator.comparingDouble(Site::shank)
            .thenComparingDouble(Site::fromTip)
            .thenComparingDouble(Site::x);
}
