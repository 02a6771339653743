package smalti.engine.preagg;

import static smalti.engine.sql.Sql.aggregate;

import java.util.List;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;

/** An aggregate of Table 4 of "Mosaic Selections", as parts that are kept for each bin and then merged. */
public sealed interface Statistic
        permits Statistic.Count,
                Statistic.Folded,
                Statistic.Mean,
                Statistic.GeometricMean,
                Statistic.AtExtreme,
                Spread {
    /** Gives the pre-aggregated table's columns to a statistic that is merging them. */
    interface Columns {
        /** The column that holds this aggregate, or expression over aggregates, of each entry's rows. */
        Expr part(Expr ofRows);

        /** The sum of a value over all the picked entries of the same group. */
        Expr groupTotal(Expr ofEntry);
    }

    /** The aggregate's value, as an aggregate over the picked entries. */
    Expr merge(Columns columns);

    /** Throws the {@link Obstacle} if the aggregate has no parts that can be merged. */
    static Statistic of(Expr.Aggregate call) {
        if (call.isDistinct()) {
            throw new Obstacle(call.function() + "(DISTINCT) cannot be merged from parts");
        }
        List<Expr> arguments = call.arguments();
        return switch (call.function() + "/" + arguments.size()) {
            case "count/0", "count/1" -> new Count(call);
            case "sum/1",
                    "min/1",
                    "max/1",
                    "product/1",
                    "bit_and/1",
                    "bit_or/1",
                    "bit_xor/1",
                    "bool_and/1",
                    "bool_or/1" -> new Folded(call);
            case "avg/1", "mean/1" -> Mean.of(arguments.get(0), call.filter());
            case "geomean/1", "geometric_mean/1" ->
                new GeometricMean(Mean.of(Sql.call("ln", arguments.get(0)), call.filter()));
            case "arg_min/2", "argmin/2", "min_by/2" -> new AtExtreme(call, "min");
            case "arg_max/2", "argmax/2", "max_by/2" -> new AtExtreme(call, "max");
            default ->
                Spread.of(call).orElseThrow(() -> new Obstacle(call.function() + "() cannot be merged from parts"));
        };
    }

    record Count(Expr.Aggregate call) implements Statistic {
        @Override
        public Expr merge(Columns columns) {
            return Sql.cast(Sql.call("coalesce", aggregate("sum", columns.part(call)), Sql.whole(0)), SqlType.BIGINT);
        }
    }

    /** An aggregate that merges its own results. */
    record Folded(Expr.Aggregate call) implements Statistic {
        @Override
        public Expr merge(Columns columns) {
            return aggregate(call.function(), columns.part(call));
        }
    }

    record Mean(Expr.Aggregate sum, Expr.Aggregate count) implements Statistic {
        static Mean of(Expr value, Expr filter) {
            return new Mean(
                    aggregate("sum", value).where(filter),
                    aggregate("count", value).where(filter));
        }

        @Override
        public Expr merge(Columns columns) {
            return Operator.DIVIDE.of(
                    Sql.cast(aggregate("sum", columns.part(sum)), SqlType.DOUBLE),
                    aggregate("sum", columns.part(count)));
        }
    }

    record GeometricMean(Mean ofLogarithms) implements Statistic {
        @Override
        public Expr merge(Columns columns) {
            return Sql.call("exp", ofLogarithms.merge(columns));
        }
    }

    /** One value where another is least or greatest. Rows where either is NULL do not count. */
    record AtExtreme(Expr.Aggregate call, String extreme) implements Statistic {
        @Override
        public Expr merge(Columns columns) {
            Expr hasValue = new Expr.Not(Sql.isNull(call.arguments().get(0)));
            Expr best = aggregate(extreme, call.arguments().get(1))
                    .where(call.filter())
                    .where(hasValue);
            return aggregate(call.function(), columns.part(call), columns.part(best));
        }
    }
}
