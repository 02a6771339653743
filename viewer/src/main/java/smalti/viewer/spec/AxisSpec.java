package smalti.viewer.spec;

import java.util.List;
import java.util.Optional;
import smalti.engine.scale.Transform;

/**
 * A position scale, with its axes and grids.
 *
 * @param domain empty to take it from the data
 * @param listed the domain as it is written, which may also hold categories or times
 * @param isFixed whether the domain, and the order of categories, stay as they are at first
 *
 */
public record AxisSpec(
        Transform transform,
        Optional<Extent> domain,
        Optional<Node> listed,
        boolean isFixed,
        boolean isReversed,
        Kind kind,
        Fit fit,
        List<AxisGuide> guides,
        List<GridGuide> grids) {
    /** What the scale takes its values for. With {@code USUAL}, their type decides. */
    public enum Kind {
        USUAL,
        CATEGORIES,
        NUMBERS,
        TIMES
    }

    /**
     * How the data is fitted to the frame.
     *
     * @param hasZero whether a domain that is taken from the data reaches to zero
     * @param isNice whether it ends on round values
     * @param insetBefore the free pixels at the left or the top
     * @param padding the share of each band that is left free
     */
    public record Fit(boolean hasZero, boolean isNice, double insetBefore, double insetAfter, double padding) {}

    public AxisSpec {
        guides = List.copyOf(guides);
        grids = List.copyOf(grids);
    }

    public boolean isShown() {
        return !guides.isEmpty();
    }

    /** Whether an axis stands at the top or the right, or else at the bottom or the left. */
    public boolean isShown(boolean isFar) {
        return guides.stream().anyMatch(guide -> guide.isFar() == isFar);
    }

    /** The same guides along another scale. */
    public AxisSpec over(Transform other, Extent home, boolean reverses) {
        return new AxisSpec(
                other, Optional.of(home), Optional.empty(), isFixed, reverses, Kind.USUAL, fit, guides, List.of());
    }

    /** Whether even numbers and times are categories here. */
    public boolean isDiscrete() {
        return kind == Kind.CATEGORIES;
    }
}
