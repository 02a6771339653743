package smalti.viewer.plot;

import java.util.Optional;
import smalti.viewer.spec.Extent;

/**
 * What a mark shows along one direction.
 *
 * @param column what a brush along it filters; empty for an aggregate or an array's axis
 * @param extent the axis's home domain
 * @param isCount whether only whole numbers occur
 * @param roaming empty if the axis cannot be panned or zoomed
 */
public record Encoding(
        String label, Optional<String> column, Extent extent, boolean isCount, Optional<Roaming> roaming) {}
