package smalti.engine.sqltext;

import java.util.List;
import java.util.Locale;
import net.sf.jsqlparser.expression.AnalyticExpression;
import net.sf.jsqlparser.expression.CaseExpression;
import net.sf.jsqlparser.expression.CastExpression;
import net.sf.jsqlparser.expression.DateTimeLiteralExpression;
import net.sf.jsqlparser.expression.Expression;
import net.sf.jsqlparser.expression.ExtractExpression;
import net.sf.jsqlparser.expression.Function;
import net.sf.jsqlparser.expression.SignedExpression;
import net.sf.jsqlparser.expression.StringValue;
import net.sf.jsqlparser.expression.TrimFunction;
import net.sf.jsqlparser.expression.WhenClause;
import net.sf.jsqlparser.expression.operators.relational.ParenthesedExpressionList;
import net.sf.jsqlparser.schema.Column;
import net.sf.jsqlparser.statement.select.OrderByElement;
import org.jspecify.annotations.Nullable;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;

/** Reads JSqlParser's expressions into the model, and throws {@link Doubt} at any that does not fit. */
record ExprReader(Functions functions, Names names) {
    Reading<Expr> read(Expression written) {
        Expression node = bare(written);
        if (node instanceof Column column) {
            return column(column);
        }
        if (node instanceof Function call) {
            return new CallReader(this).call(call);
        }
        if (node instanceof AnalyticExpression call) {
            return new CallReader(this).analytic(call);
        }
        if (node instanceof CastExpression cast) {
            return cast(cast);
        }
        if (node instanceof DateTimeLiteralExpression time) {
            Reading<Expr> text = read(new StringValue(time.getValue()));
            String type = time.getType().name();
            return new Reading<>(Sql.cast(text.model(), new SqlType(type)), type + " " + text.spelling());
        }
        if (node instanceof CaseExpression choice) {
            return choice(choice);
        }
        if (node instanceof SignedExpression signed && signed.getSign() == '-') {
            Reading<Expr> value = read(signed.getExpression());
            return new Reading<>(Literals.negative(value.model()), "(-" + value.spelling() + ")");
        }
        if (node instanceof ExtractExpression part) {
            Reading<Expr> time = read(part.getExpression());
            Doubt.unless(part.getName().matches("[A-Za-z]+"), "a quoted part of a date");
            return new Reading<>(
                    Sql.call("date_part", Sql.text(Identifiers.fold(part.getName())), time.model()),
                    "EXTRACT(" + part.getName() + " FROM " + time.spelling() + ")");
        }
        if (node instanceof TrimFunction trim && trim.getExpression() != null) {
            Reading<Expr> text = read(trim.getExpression());
            return new Reading<>(Sql.call("trim", text.model()), "trim(" + text.spelling() + ")");
        }
        return new OperatorReader(this).read(node).orElseGet(() -> Literals.read(node));
    }

    /** JSqlParser has null for an absent list. */
    List<Reading<Expr>> readAll(@Nullable List<? extends Expression> nodes) {
        return nodes == null ? List.of() : nodes.stream().map(this::read).toList();
    }

    /** Without its parentheses, which leave no trace in DuckDB's parse. */
    static Expression bare(Expression node) {
        return node instanceof ParenthesedExpressionList<?> list && list.size() == 1 ? bare(list.get(0)) : node;
    }

    static Reading<Query.Order> order(OrderByElement element, Reading<Expr> key) {
        OrderByElement.NullOrdering nulls = element.getNullOrdering();
        String direction = element.isAscDescPresent() ? (element.isAsc() ? " ASC" : " DESC") : "";
        return new Reading<>(
                new Query.Order(key.model(), !element.isAsc(), nulls == OrderByElement.NullOrdering.NULLS_FIRST),
                key.spelling()
                        + direction
                        + (nulls == null ? "" : " " + nulls.name().replace('_', ' ')));
    }

    private Reading<Expr> column(Column column) {
        String name = Identifiers.unquote(column.getColumnName());
        if (column.getTableName() == null) {
            return new Reading<>(names.resolve(name), Identifiers.quote(name));
        }
        String relation = Identifiers.unquote(column.getTableName());
        return new Reading<>(
                names.resolveIn(relation, name), Identifiers.quote(relation) + "." + Identifiers.quote(name));
    }

    private Reading<Expr> cast(CastExpression cast) {
        Reading<Expr> value = read(cast.getLeftExpression());
        String type = String.valueOf(cast.getColDataType()).replace(" (", "(");
        return new Reading<>(
                Sql.cast(value.model(), new SqlType(type.toUpperCase(Locale.ROOT))),
                "CAST(" + value.spelling() + " AS " + type + ")");
    }

    private Reading<Expr> choice(CaseExpression choice) {
        Reading<Expr> subject = choice.getSwitchExpression() == null ? null : read(choice.getSwitchExpression());
        Reading<Expr> otherwise =
                choice.getElseExpression() == null ? new Reading<>(Sql.NULL, "NULL") : read(choice.getElseExpression());
        // The model would make one CASE of the two, which may convert the inner values differently.
        Doubt.unless(!(otherwise.model() instanceof Expr.When), "a CASE after ELSE");
        Expr model = otherwise.model();
        String rest = " ELSE " + otherwise.spelling() + " END";
        List<WhenClause> branches = choice.getWhenClauses();
        for (int branch = branches.size() - 1; branch >= 0; branch--) {
            Reading<Expr> test = read(branches.get(branch).getWhenExpression());
            Reading<Expr> value = read(branches.get(branch).getThenExpression());
            Expr condition = subject == null ? test.model() : Operator.EQUAL.of(subject.model(), test.model());
            model = new Expr.When(condition, value.model(), model);
            rest = " WHEN " + test.spelling() + " THEN " + value.spelling() + rest;
        }
        return new Reading<>(model, "CASE " + (subject == null ? "" : subject.spelling()) + rest);
    }
}
