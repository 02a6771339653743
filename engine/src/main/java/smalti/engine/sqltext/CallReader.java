package smalti.engine.sqltext;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import net.sf.jsqlparser.expression.AnalyticExpression;
import net.sf.jsqlparser.expression.AnalyticType;
import net.sf.jsqlparser.expression.Expression;
import net.sf.jsqlparser.expression.Function;
import net.sf.jsqlparser.statement.select.AllColumns;
import net.sf.jsqlparser.statement.select.OrderByElement;
import org.jspecify.annotations.Nullable;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;

/** Reads calls of scalar, aggregate and window functions. */
record CallReader(ExprReader reader) {
    Reading<Expr> call(Function call) {
        String name = Identifiers.fold(call.getName());
        List<? extends Expression> written = call.getParameters() == null ? List.of() : call.getParameters();
        if (reader.functions().kindOf(name) != Functions.Kind.SCALAR) {
            return aggregate(name, written, call.isDistinct(), null);
        }
        List<Reading<Expr>> arguments = reader.readAll(written);
        return new Reading<>(new Expr.Call(name, Reading.models(arguments)), spell(name, "", arguments));
    }

    /** A call with FILTER or OVER. */
    Reading<Expr> analytic(AnalyticExpression call) {
        String name = Identifiers.fold(call.getName());
        List<Expression> written = Stream.of(call.getExpression(), call.getOffset(), call.getDefaultValue())
                .filter(Objects::nonNull)
                .toList();
        return call.getType() == AnalyticType.FILTER_ONLY
                ? aggregate(name, written, call.isDistinct(), call.getFilterExpression())
                : window(name, written, call);
    }

    private Reading<Expr> aggregate(
            String name, List<? extends Expression> written, boolean isDistinct, @Nullable Expression filter) {
        Doubt.unless(reader.functions().kindOf(name) == Functions.Kind.AGGREGATE, "the function " + name);
        ExprReader inside = new ExprReader(reader.functions(), reader.names().insideAggregate());
        List<Reading<Expr>> arguments = inside.readAll(withoutStar(name, written));
        Doubt.unless(!arguments.isEmpty() || name.equals("count"), "an aggregate of nothing");
        String spelling = spell(name, isDistinct ? "DISTINCT " : "", arguments);
        Expr.Aggregate all = new Expr.Aggregate(name, Reading.models(arguments), isDistinct, Sql.TRUE);
        if (filter == null) {
            return new Reading<>(all, spelling);
        }
        Reading<Expr> condition = inside.read(filter);
        return new Reading<>(all.where(condition.model()), spelling + " FILTER (WHERE " + condition.spelling() + ")");
    }

    private Reading<Expr> window(String name, List<Expression> written, AnalyticExpression call) {
        Functions.Kind kind = reader.functions().kindOf(name);
        Doubt.unless(kind == Functions.Kind.WINDOW || kind == Functions.Kind.AGGREGATE, "the function " + name);
        List<Reading<Expr>> arguments = reader.readAll(withoutStar(name, written));
        List<Reading<Expr>> partition = reader.readAll(call.getPartitionExpressionList());
        List<OrderByElement> keys = Objects.requireNonNullElse(call.getOrderByElements(), List.of());
        List<Reading<Query.Order>> order = keys.stream()
                .map(key -> ExprReader.order(key, reader.read(key.getExpression())))
                .toList();
        return new Reading<>(
                new Expr.Window(name, Reading.models(arguments), Reading.models(partition), Reading.models(order)),
                spell(name, "", arguments) + " OVER (" + Reading.spell("PARTITION BY ", partition)
                        + Reading.spell(" ORDER BY ", order) + ")");
    }

    private static List<? extends Expression> withoutStar(String name, List<? extends Expression> arguments) {
        boolean countsRows = name.equals("count") && arguments.size() == 1 && arguments.get(0) instanceof AllColumns;
        return countsRows ? List.of() : arguments;
    }

    private static String spell(String name, String keyword, List<Reading<Expr>> arguments) {
        return name + "(" + Reading.spell(keyword, arguments) + ")";
    }
}
