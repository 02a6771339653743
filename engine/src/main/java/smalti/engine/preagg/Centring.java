package smalti.engine.preagg;

import static smalti.engine.sql.Operator.MINUS;
import static smalti.engine.sql.Operator.PLUS;
import static smalti.engine.sql.Operator.TIMES;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import smalti.engine.db.Batch;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;
import smalti.engine.sql.Trees;
import smalti.engine.table.Catalog;
import smalti.engine.table.Fingerprint;

/**
 * Moves the arguments of variances and regressions towards zero before the database sees them, on every route. Its own
 * running sums lose a digit for each factor of ten between a column's size and its spread, and lose them differently in
 * each order of rows. Thread-safe.
 *
 * <p>The shift is the whole part of the column's value nearest to zero, so subtracting it is exact and makes no value
 * larger. Finding it costs one pass per column and state of the data.
 */
public final class Centring {
    private static final int MOST_REMEMBERED = 1000;

    private record Column(Relation from, Expr value, Fingerprint source) {}

    private final Catalog catalog;
    private final Map<Column, Double> shifts = new ConcurrentHashMap<>();

    public Centring(Catalog catalog) {
        this.catalog = catalog;
    }

    /** A query with the same meaning. The very same one unless some argument lies further from zero than it spreads. */
    public Query apply(Session session, Query query, WorkHandle handle) {
        Core core;
        try {
            core = Core.of(query);
            Trees.nodes(core.query()).forEach(RollUp::requireSteady);
        } catch (Obstacle unreadable) {
            return query;
        }
        Relation from = core.query().from();
        if (!(from instanceof Relation.Named)) {
            return query;
        }
        ToDoubleFunction<Expr> shiftOf =
                value -> shiftOf(session, new Column(from, value, catalog.fingerprint(from)), handle);
        Query centred = Trees.mapParts(
                core.query(),
                expr -> Trees.replace(
                        expr,
                        node -> node instanceof Expr.Aggregate call
                                ? Spread.of(call).map(spread -> centred(call, spread.kind(), shiftOf))
                                : Optional.empty()));
        return centred.equals(core.query()) ? query : core.around(centred);
    }

    private static Expr centred(Expr.Aggregate call, Spread.Kind kind, ToDoubleFunction<Expr> shiftOf) {
        if (kind == Spread.Kind.REGR_COUNT) {
            return call;
        }
        List<Expr> shifted = call.arguments().stream()
                .map(value -> shiftOf.applyAsDouble(value) == 0
                        ? value
                        : MINUS.of(Sql.cast(value, SqlType.DOUBLE), Sql.real(shiftOf.applyAsDouble(value))))
                .toList();
        Expr result = new Expr.Aggregate(call.function(), shifted, call.isDistinct(), call.filter());
        if (shifted.equals(call.arguments())) {
            return result;
        }
        if (kind == Spread.Kind.REGR_AVGX || kind == Spread.Kind.REGR_AVGY) {
            Expr averaged = call.arguments().get(kind == Spread.Kind.REGR_AVGX ? 1 : 0);
            return PLUS.of(result, Sql.real(shiftOf.applyAsDouble(averaged)));
        }
        if (kind != Spread.Kind.REGR_INTERCEPT) {
            return result;
        }
        Expr slope = new Expr.Aggregate("regr_slope", shifted, call.isDistinct(), call.filter());
        return MINUS.of(
                PLUS.of(result, Sql.real(shiftOf.applyAsDouble(call.arguments().get(0)))),
                TIMES.of(slope, Sql.real(shiftOf.applyAsDouble(call.arguments().get(1)))));
    }

    private double shiftOf(Session session, Column column, WorkHandle handle) {
        Double known = shifts.get(column);
        if (known == null) {
            known = measure(session, column, handle);
            if (shifts.size() >= MOST_REMEMBERED) {
                shifts.clear();
            }
            shifts.put(column, known);
        }
        return known;
    }

    private static double measure(Session session, Column column, WorkHandle handle) {
        Expr value = Sql.cast(column.value(), SqlType.DOUBLE);
        Query range = Query.from(column.from())
                .select("lo", Sql.aggregate("min", value))
                .select("hi", Sql.aggregate("max", value))
                .where(Sql.call("isfinite", value));
        try (Batch ends = session.query(range, handle)) {
            double lo = ends.numbers("lo").applyAsDouble(0);
            double hi = ends.numbers("hi").applyAsDouble(0);
            double shift = lo > 0 ? Math.floor(lo) : hi < 0 ? Math.ceil(hi) : 0;
            return Math.abs(shift) > hi - lo ? shift : 0;
        } catch (SmaltiException failsOnSomeRow) {
            // The query itself may leave that row out, and otherwise reports the cause.
            return 0;
        }
    }
}
