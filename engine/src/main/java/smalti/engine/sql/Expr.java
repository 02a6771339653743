package smalti.engine.sql;

import java.util.List;
import smalti.engine.scale.Bins;

/** A SQL expression. */
public sealed interface Expr {
    record Column(String name) implements Expr {}

    record Text(String value) implements Expr {}

    record Whole(long value) implements Expr {}

    /** A DOUBLE, written so that the database reads back the same bits. */
    record Real(double value) implements Expr {}

    record Bool(boolean value) implements Expr {}

    record Binary(Expr left, Operator operator, Expr right) implements Expr {}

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

    /** A scalar function. */
    record Call(String function, List<Expr> arguments) implements Expr {
        public Call {
            arguments = List.copyOf(arguments);
        }
    }

    /** An aggregate function; with no arguments it is written {@code function(*)}. */
    record Aggregate(String function, List<Expr> arguments) implements Expr {
        public Aggregate {
            arguments = List.copyOf(arguments);
        }
    }

    record Cast(Expr value, SqlType type) implements Expr {}

    /** {@code value} where the condition holds, and NULL elsewhere. */
    record When(Expr condition, Expr value) implements Expr {}

    /** The number of the bin that holds {@code field}, as an INTEGER. NULL where it is missing or outside the bins. */
    record Bin(Expr field, Bins bins) implements Expr {}
}
