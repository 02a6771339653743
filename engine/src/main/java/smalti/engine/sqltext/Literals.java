package smalti.engine.sqltext;

import java.math.BigDecimal;
import net.sf.jsqlparser.expression.BooleanValue;
import net.sf.jsqlparser.expression.DoubleValue;
import net.sf.jsqlparser.expression.Expression;
import net.sf.jsqlparser.expression.LongValue;
import net.sf.jsqlparser.expression.NullValue;
import net.sf.jsqlparser.expression.StringValue;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlWriter;

/** Reads constants, keeping the types that DuckDB gives them. */
final class Literals {
    private Literals() {}

    static Reading<Expr> read(Expression node) {
        if (node instanceof LongValue whole) {
            Doubt.unless(whole.getBigIntegerValue().bitLength() < Long.SIZE, "a huge integer");
            return new Reading<>(Sql.whole(whole.getValue()), whole.getStringValue());
        }
        if (node instanceof DoubleValue number) {
            return new Reading<>(fraction(number.toString()), number.toString());
        }
        if (node instanceof StringValue text) {
            return written(Sql.text(text.getValue().replace("''", "'")));
        }
        if (node instanceof BooleanValue truth) {
            return written(new Expr.Bool(truth.getValue()));
        }
        Doubt.unless(node instanceof NullValue, "an expression that the model lacks");
        return written(Sql.NULL);
    }

    /** DuckDB's parser also takes the sign for a part of a number. */
    static Expr negative(Expr value) {
        if (value instanceof Expr.Whole whole && whole.value() > 0) {
            return Sql.whole(-whole.value());
        }
        if (value instanceof Expr.Decimal decimal && decimal.value().signum() > 0) {
            return new Expr.Decimal(decimal.value().negate());
        }
        return value instanceof Expr.Real real && real.value() > 0 ? Sql.real(-real.value()) : new Expr.Negative(value);
    }

    private static Expr fraction(String digits) {
        if (Identifiers.fold(digits).contains("e")) {
            double value = Double.parseDouble(digits);
            Doubt.unless(Double.isFinite(value), "a huge number");
            return Sql.real(value);
        }
        // The digits as written decide a DECIMAL's width.
        BigDecimal value = new BigDecimal(digits);
        Doubt.unless(value.toPlainString().equals(digits), "a number such as .5 or 5.");
        return new Expr.Decimal(value);
    }

    private static Reading<Expr> written(Expr constant) {
        return new Reading<>(constant, SqlWriter.write(constant));
    }
}
