package smalti.tiles.points;

import static smalti.engine.sql.Sql.aggregate;

import java.util.Optional;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;

/**
 * What a cell holds, and how it is worked out in stages: parts from rows, parts from finer parts, the value from parts.
 *
 * @param column what is aggregated, where NULL and NaN count as missing; empty to count rows
 */
public record Measure(Kind kind, Optional<String> column) {
    public static final Measure COUNT = new Measure(Kind.COUNT, Optional.empty());

    private static final String TOTAL = "total";
    private static final String WEIGHT = "weight";

    /** Each names the SQL aggregate that makes its part, and the one that merges parts. */
    public enum Kind {
        COUNT("count", "sum"),
        SUM("sum", "sum"),
        MEAN("sum", "sum"),
        MIN("min", "min"),
        MAX("max", "max");

        private final String fromRows;
        private final String fromParts;

        Kind(String fromRows, String fromParts) {
            this.fromRows = fromRows;
            this.fromParts = fromParts;
        }
    }

    /** The value straight from rows. */
    Expr value() {
        return kind == Kind.MEAN ? aggregate("avg", arguments()) : aggregate(kind.fromRows, arguments());
    }

    Query selectParts(Query rows) {
        Query total = rows.select(TOTAL, aggregate(kind.fromRows, arguments()));
        return kind == Kind.MEAN ? total.select(WEIGHT, aggregate("count", arguments())) : total;
    }

    Query mergeParts(Query parts) {
        Query total = parts.select(TOTAL, merged(kind.fromParts, TOTAL));
        return kind == Kind.MEAN ? total.select(WEIGHT, merged("sum", WEIGHT)) : total;
    }

    Expr valueFromParts() {
        Expr total = merged(kind.fromParts, TOTAL);
        return kind == Kind.MEAN ? Operator.DIVIDE.of(total, merged("sum", WEIGHT)) : total;
    }

    private static Expr merged(String function, String part) {
        return Sql.cast(aggregate(function, Sql.column(part)), SqlType.DOUBLE);
    }

    private Expr[] arguments() {
        return column.stream()
                .map(name -> Sql.call("nullif", Sql.cast(Sql.column(name), SqlType.DOUBLE), Sql.real(Double.NaN)))
                .toArray(Expr[]::new);
    }
}
