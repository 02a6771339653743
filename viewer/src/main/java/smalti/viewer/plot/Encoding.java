package smalti.viewer.plot;

import java.util.Optional;
import smalti.viewer.axis.Bands;
import smalti.viewer.axis.Notation;
import smalti.viewer.spec.Extent;

/**
 * What a mark shows along one direction.
 *
 * @param field what an interactor along it filters; empty for an aggregate or an array's axis
 * @param extent the axis's home domain; a mark's is empty while it has nothing to show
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

    /** A field that can be panned and zoomed freely. */
    public static Encoding of(Field field, Extent home) {
        return new Encoding(field.label(), Optional.of(field), home, false, Optional.of(Roaming.ANYWHERE));
    }

    /** This, with room for what another mark shows on the same axis. */
    Encoding with(Encoding other) {
        if (label.isEmpty() && !other.label.isEmpty()) {
            return other.with(this);
        }
        if (notation instanceof Bands own && other.notation instanceof Bands more) {
            return over(own.union(more));
        }
        return new Encoding(
                label,
                field.or(other::field),
                extent.union(other.extent),
                isCount && (other.isCount || other.label.isEmpty()),
                roaming.filter(Roaming::isBounded).or(other::roaming).or(() -> roaming),
                notation);
    }

    Encoding over(Bands bands) {
        return new Encoding(label, field, bands.extent(), isCount, roaming, bands);
    }

    Encoding over(Extent home, Optional<Roaming> moves) {
        return new Encoding(label, field, home, isCount, moves, notation);
    }
}
