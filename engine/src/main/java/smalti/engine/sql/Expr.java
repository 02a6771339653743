package smalti.engine.sql;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import smalti.engine.scale.Bins;

/** A SQL expression. {@link Trees} walks and rewrites them. */
public sealed interface Expr {
    record Column(String name) implements Expr {}

    record Text(String value) implements Expr {}

    /** An integer of the narrowest type that holds it. */
    record Whole(long value) implements Expr {}

    /** A DOUBLE, written so that the database reads back the same bits. */
    record Real(double value) implements Expr {}

    /** A number such as 1.50, which SQL takes for a DECIMAL. */
    record Decimal(BigDecimal value) implements Expr {}

    record Bool(boolean value) implements Expr {}

    record Null() implements Expr {}

    record Binary(Expr left, Operator operator, Expr right) implements Expr {}

    record Negative(Expr value) implements Expr {}

    record Not(Expr condition) implements Expr {}

    /** Two or more conditions; {@link Sql#and} keeps them flat. */
    record And(List<Expr> terms) implements Expr {
        public And {
            terms = List.copyOf(terms);
        }
    }

    record Or(List<Expr> terms) implements Expr {
        public Or {
            terms = List.copyOf(terms);
        }
    }

    record In(Expr value, List<Expr> choices) implements Expr {
        public In {
            choices = List.copyOf(choices);
        }
    }

    /** A scalar function. */
    record Call(String function, List<Expr> arguments) implements Expr {
        public Call {
            arguments = List.copyOf(arguments);
        }
    }

    /**
     * An aggregate function, named in lower case; with no arguments it is written {@code function(*)}.
     *
     * @param filter the rows that it takes; TRUE for all
     */
    record Aggregate(String function, List<Expr> arguments, boolean isDistinct, Expr filter) implements Expr {
        public Aggregate {
            arguments = List.copyOf(arguments);
        }

        public Aggregate where(Expr condition) {
            return new Aggregate(function, arguments, isDistinct, Sql.and(filter, condition));
        }
    }

    /** A window function. One with no arguments is written {@code function()}. */
    record Window(
            String function, List<Expr> arguments, List<Expr> partition, List<Query.Order> order, Optional<Frame> frame)
            implements Expr {
        public Window {
            arguments = List.copyOf(arguments);
            partition = List.copyOf(partition);
            order = List.copyOf(order);
        }

        /** With the default frame. */
        public Window(String function, List<Expr> arguments, List<Expr> partition, List<Query.Order> order) {
            this(function, arguments, partition, order, Optional.empty());
        }
    }

    record Cast(Expr value, SqlType type) implements Expr {}

    /** {@code value} where the condition holds, and {@code otherwise} elsewhere. */
    record When(Expr condition, Expr value, Expr otherwise) implements Expr {
        public When(Expr condition, Expr value) {
            this(condition, value, new Null());
        }
    }

    /** The number of the bin that holds {@code field}, as an INTEGER. NULL where it is missing or outside the bins. */
    record Bin(Expr field, Bins bins) implements Expr {}

    /** True for the rows whose bin is at least {@code from} and less than {@code to}. */
    record InBins(Bin bin, int from, int to) implements Expr {}

    /** A user's expression that is passed through untouched. Nothing is known of it, so it is never pre-aggregated. */
    record Raw(String sql) implements Expr {}
}
