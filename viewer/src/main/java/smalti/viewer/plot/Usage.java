package smalti.viewer.plot;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smalti.tiles.grid.Grid;
import smalti.viewer.axis.Bands;
import smalti.viewer.axis.Notation;
import smalti.viewer.spec.Extent;

/**
 * What a mark puts through a scale besides x and y.
 *
 * @param field what a legend filters; empty for an aggregate
 * @param notation which holds the categories, if that is what it is
 * @param values the numbers, if that is what it is
 * @param largestRadius of a dot, where the plot leaves that open; NaN to go by the values
 * @param isHollow whether the mark only outlines its symbols
 */
public record Usage(
        String label,
        Optional<Field> field,
        Notation notation,
        List<Grid> values,
        boolean isCount,
        double largestRadius,
        boolean isHollow) {
    public Usage {
        values = List.copyOf(values);
    }

    /** Of a scale that has a domain and no mark. */
    static Usage of(Notation notation) {
        return new Usage("", Optional.empty(), notation, List.of(), false, Double.NaN, false);
    }

    public Optional<Bands> bands() {
        return notation instanceof Bands bands ? Optional.of(bands) : Optional.empty();
    }

    /** This, with what another channel puts through the same scale. */
    public Usage with(Usage other) {
        Notation both =
                notation instanceof Bands own && other.notation instanceof Bands more ? own.union(more) : notation;
        return new Usage(
                label,
                field.or(other::field),
                both,
                Stream.concat(values.stream(), other.values.stream()).toList(),
                isCount && other.isCount,
                largestRadius,
                isHollow && other.isHollow);
    }

    Usage over(Bands bands) {
        return new Usage(label, field, bands, values, isCount, largestRadius, isHollow);
    }

    /** An even sample of the finite numbers, which is all of them unless they are very many, in rising order. */
    double[] sample() {
        return values.stream()
                .flatMapToDouble(grid -> IntStream.iterate(
                                0, at -> at < grid.columns(), at -> at + 1 + grid.columns() / 200_000)
                        .mapToDouble(at -> grid.at(at, 0)))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
    }

    Extent extent() {
        return values.stream().map(grid -> new Extent(grid.min(), grid.max())).reduce(Extent.NONE, Extent::union);
    }
}
