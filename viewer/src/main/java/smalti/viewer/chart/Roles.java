package smalti.viewer.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import smalti.engine.db.ColumnInfo;
import smalti.engine.selection.TimeField;
import smalti.viewer.profile.Coordinates;

/** Hands out a pane's columns to the parts of a chart, each to the first part that it suits. For one thread. */
final class Roles {
    static final Predicate<ColumnInfo> NUMBER = ColumnInfo::isNumeric;
    static final Predicate<ColumnInfo> TIME = TimeField::isTime;
    static final Predicate<ColumnInfo> MEASURE = NUMBER.or(TIME);
    static final Predicate<ColumnInfo> CATEGORY = MEASURE.negate();
    static final Predicate<ColumnInfo> ANY = column -> true;

    private final List<ColumnInfo> left;
    private final List<ColumnInfo> taken = new ArrayList<>();
    private boolean lacksOne;

    Roles(List<ColumnInfo> columns) {
        this.left = new ArrayList<>(columns);
    }

    /** The first pair that some columns hold both of. */
    static Optional<Coordinates> among(List<Coordinates> pairs, List<ColumnInfo> columns) {
        return pairs.stream()
                .filter(pair -> columns.containsAll(List.of(pair.lon(), pair.lat())))
                .findFirst();
    }

    /** A longitude, a latitude, and perhaps what colours them. With no pair that is known by name, the first two numbers serve. */
    static List<ColumnInfo> ofPlaces(List<ColumnInfo> columns, Optional<Coordinates> named) {
        return new Roles(columns)
                .need(column -> named.map(pair -> pair.lon().equals(column)).orElse(column.isNumeric()))
                .need(column -> named.map(pair -> pair.lat().equals(column)).orElse(column.isNumeric()))
                .allow(TIME.negate())
                .taken();
    }

    Roles need(Predicate<ColumnInfo> kind) {
        lacksOne |= left.stream().noneMatch(kind);
        return allow(kind);
    }

    /** One of the first kind if there is any. */
    Roles need(Predicate<ColumnInfo> best, Predicate<ColumnInfo> otherwise) {
        return need(left.stream().anyMatch(best) ? best : otherwise);
    }

    Roles allow(Predicate<ColumnInfo> kind) {
        left.stream().filter(kind).findFirst().ifPresent(column -> {
            left.remove(column);
            taken.add(column);
        });
        return this;
    }

    List<ColumnInfo> taken() {
        return lacksOne ? List.of() : List.copyOf(taken);
    }
}
