package smalti.viewer.geo;

import static smalti.viewer.geo.Terms.DEGREES;
import static smalti.viewer.geo.Terms.LAT;
import static smalti.viewer.geo.Terms.LON;
import static smalti.viewer.geo.Terms.cos;
import static smalti.viewer.geo.Terms.place;
import static smalti.viewer.geo.Terms.radians;
import static smalti.viewer.geo.Terms.sin;
import static smalti.viewer.geo.Terms.times;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;

/** A turn of the sphere. Immutable. */
final class Rotation {
    static final Rotation NONE = new Rotation(1, 0, 0, 0, 1, 0, 0, 0, 1);

    private static final List<String> AXES = List.of("smalti x", "smalti y", "smalti z");

    private final double[] matrix;

    /** The matrix, row by row. */
    Rotation(double... matrix) {
        this.matrix = matrix;
    }

    /** Brings a place to longitude and latitude 0, with its north still up. */
    static Rotation centring(LonLat centre) {
        double[] ahead = centre.vector();
        double[] east = new LonLat(centre.lon() + 90, 0).vector();
        double[] north = new LonLat(centre.lon(), centre.lat() + 90).vector();
        return new Rotation(
                Stream.of(ahead, east, north).flatMapToDouble(DoubleStream::of).toArray());
    }

    Rotation then(Rotation next) {
        return new Rotation(IntStream.range(0, 9)
                .mapToDouble(at -> IntStream.range(0, 3)
                        .mapToDouble(k -> next.matrix[at / 3 * 3 + k] * matrix[3 * k + at % 3])
                        .sum())
                .toArray());
    }

    Rotation inverse() {
        return new Rotation(IntStream.range(0, 9)
                .mapToDouble(at -> matrix[at % 3 * 3 + at / 3])
                .toArray());
    }

    LonLat apply(LonLat place) {
        double[] vector = place.vector();
        return LonLat.towards(row(0, vector), row(1, vector), row(2, vector));
    }

    /** The same in SQL. */
    List<List<Query.Output>> steps() {
        Expr ring = cos(radians(LAT));
        List<Expr> vector = List.of(
                Operator.TIMES.of(ring, cos(radians(LON))),
                Operator.TIMES.of(ring, sin(radians(LON))),
                sin(radians(LAT)));
        List<Expr> turned = AXES.stream().map(Sql::column).toList();
        return List.of(
                IntStream.range(0, 3)
                        .mapToObj(row -> new Query.Output(
                                AXES.get(row),
                                IntStream.range(0, 3)
                                        .mapToObj(k -> times(matrix[3 * row + k], vector.get(k)))
                                        .reduce(Operator.PLUS::of)
                                        .orElseThrow()))
                        .toList(),
                // Rounding may take the height a last digit past 1, where asin would fail.
                place(
                        times(DEGREES, Sql.call("atan2", turned.get(1), turned.get(0))),
                        times(DEGREES, Sql.call("asin", times(1 - 0x1p-50, turned.get(2))))));
    }

    private double row(int row, double[] vector) {
        return matrix[3 * row] * vector[0] + matrix[3 * row + 1] * vector[1] + matrix[3 * row + 2] * vector[2];
    }
}
