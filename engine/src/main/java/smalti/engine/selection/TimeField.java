package smalti.engine.selection;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import smalti.engine.db.ColumnInfo;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;

/**
 * A DATE or TIMESTAMP column as a number that can be binned: microseconds since an origin near the data. Counting from
 * 1970 would leave a double too few digits for pixels narrower than a few microseconds. A timestamp with a zone counts
 * as its instant, and one without as if it were in UTC.
 */
public record TimeField(ColumnInfo column, Expr time, Instant origin) {
    public TimeField {
        origin = origin.truncatedTo(ChronoUnit.MICROS);
    }

    /** For a column of the table. Otherwise {@code column} only names {@code time} and gives its type. */
    public TimeField(ColumnInfo column, Instant origin) {
        this(column, Sql.column(column.name()), origin);
    }

    public static boolean isTime(ColumnInfo column) {
        return column.type().equals("DATE") || column.type().startsWith("TIMESTAMP");
    }

    /** A DOUBLE, NULL for the infinite dates. */
    public Expr micros() {
        long originMicros =
                Math.addExact(Math.multiplyExact(origin.getEpochSecond(), 1_000_000), origin.getNano() / 1000);
        Expr since = column.type().equals("TIMESTAMP_NS")
                ? Operator.DIVIDE.of(
                        since(
                                Sql.call("epoch_ns", time),
                                BigDecimal.valueOf(originMicros).movePointRight(3)),
                        Sql.real(1000))
                : since(Sql.call("epoch_us", time), BigDecimal.valueOf(originMicros));
        return new Expr.When(Sql.call("isfinite", time), since);
    }

    public double toMicros(Instant instant) {
        Duration since = Duration.between(origin, instant);
        return (double) since.getSeconds() * 1e6 + since.getNano() / 1e3;
    }

    public Instant toInstant(double micros) {
        double seconds = Math.floor(micros / 1e6);
        return origin.plusSeconds((long) seconds).plusNanos(Math.round((micros - seconds * 1e6) * 1000));
    }

    /** Subtracted as whole numbers, which is exact. */
    private static Expr since(Expr count, BigDecimal origin) {
        return Sql.cast(Operator.MINUS.of(count, new Expr.Decimal(origin)), SqlType.DOUBLE);
    }
}
