package smalti.viewer.plot;

import java.util.Optional;
import smalti.viewer.axis.Bands;
import smalti.viewer.axis.Notation;
import smalti.viewer.spec.Extent;

/**
 * What a mark shows along one direction.
 *
 * @param field what an interactor along it filters; empty for an aggregate or an array's axis
 * @param extent the axis's home domain
 * @param isCount whether only whole numbers occur
 * @param roaming empty if the axis cannot be panned or zoomed
 */
public record Encoding(
        String label,
        Optional<Field> field,
        Extent extent,
        boolean isCount,
        Optional<Roaming> roaming,
        Notation notation) {
    /** In the notation of its field. */
    public Encoding(String label, Optional<Field> field, Extent extent, boolean isCount, Optional<Roaming> roaming) {
        this(label, field, extent, isCount, roaming, field.map(Field::notation).orElse(Notation.plain()));
    }

    /** This, with room for what another mark shows on the same axis. */
    Encoding with(Encoding other) {
        if (notation instanceof Bands own && other.notation instanceof Bands more) {
            Bands all = own.union(more);
            return new Encoding(label, field, all.extent(), isCount, roaming, all);
        }
        return new Encoding(label, field.or(other::field), extent.union(other.extent), isCount, roaming, notation);
    }
}
