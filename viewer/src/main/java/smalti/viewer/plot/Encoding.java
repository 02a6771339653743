package smalti.viewer.plot;

import java.util.Optional;
import smalti.viewer.spec.Extent;

/**
 * What a mark shows along one direction.
 *
 * @param column what a brush along it filters; empty for an aggregate
 * @param extent what the axis should cover where the specification gives no domain
 * @param isCount whether only whole numbers occur
 */
public record Encoding(String label, Optional<String> column, Extent extent, boolean isCount) {}
