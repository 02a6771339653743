package smalti.engine.sqltext;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import net.sf.jsqlparser.expression.AllValue;
import net.sf.jsqlparser.expression.Expression;
import net.sf.jsqlparser.expression.LongValue;
import net.sf.jsqlparser.schema.Column;
import net.sf.jsqlparser.statement.select.GroupByElement;
import net.sf.jsqlparser.statement.select.OrderByElement;
import net.sf.jsqlparser.statement.select.PlainSelect;
import org.jspecify.annotations.Nullable;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.engine.sql.Trees;

/** Reads the clauses after FROM, and turns their aliases, positions and ALL into the expressions that they mean. */
record ClauseReader(Functions functions, SelectNames scope) {
    /** The query has no outputs yet. */
    Reading<Query> read(PlainSelect select) {
        Reading<Expr> where = condition(" WHERE ", select.getWhere(), scope);
        Reading<List<Expr>> groups = groups(select.getGroupBy());
        Reading<Expr> having = condition(" HAVING ", select.getHaving(), scope.afterGrouping(groups.model()));
        Reading<List<Query.Order>> order = order(Objects.requireNonNullElse(select.getOrderByElements(), List.of()));
        Reading<Query.Page> page = page(select);
        return new Reading<>(
                new Query(
                        List.of(),
                        select.getDistinct() != null,
                        scope.source().relation(),
                        where.model(),
                        groups.model(),
                        having.model(),
                        order.model(),
                        page.model()),
                where.spelling() + groups.spelling() + having.spelling() + order.spelling() + page.spelling());
    }

    private Reading<Expr> condition(String keyword, @Nullable Expression node, Names names) {
        if (node == null) {
            return new Reading<>(Sql.TRUE, "");
        }
        Reading<Expr> condition = new ExprReader(functions, names).read(node);
        return new Reading<>(condition.model(), keyword + condition.spelling());
    }

    private Reading<List<Expr>> groups(@Nullable GroupByElement clause) {
        List<Expression> written = clause == null ? List.of() : clause.getGroupByExpressionList();
        if (written.size() == 1 && written.get(0) instanceof AllValue) {
            return new Reading<>(allGroups(), " GROUP BY ALL");
        }
        List<Reading<Expr>> keys = written.stream().map(key -> key(key, scope)).toList();
        return new Reading<>(Reading.models(keys), Reading.spell(" GROUP BY ", keys));
    }

    private List<Expr> allGroups() {
        Doubt.unless(values().stream().noneMatch(value -> has(value, Expr.Window.class)), "a window in GROUP BY ALL");
        return values().stream()
                .filter(value -> has(value, Expr.Column.class) && !has(value, Expr.Aggregate.class))
                .toList();
    }

    private Reading<List<Query.Order>> order(List<OrderByElement> written) {
        List<Reading<Query.Order>> keys = new ArrayList<>();
        if (written.size() == 1 && written.get(0).getExpression() instanceof AllValue) {
            values().forEach(value -> keys.add(ExprReader.order(written.get(0), new Reading<>(value, "ALL"))));
            return new Reading<>(
                    Reading.models(keys), " ORDER BY " + keys.get(0).spelling());
        }
        for (OrderByElement element : written) {
            boolean isName =
                    ExprReader.bare(element.getExpression()) instanceof Column name && name.getTableName() == null;
            keys.add(ExprReader.order(element, key(element.getExpression(), isName ? scope.aliasFirst() : scope)));
        }
        return new Reading<>(Reading.models(keys), Reading.spell(" ORDER BY ", keys));
    }

    private Reading<Expr> key(Expression written, Names names) {
        Expression node = ExprReader.bare(written);
        if (node instanceof LongValue number) {
            long position = number.getValue();
            Doubt.unless(position >= 1 && position <= values().size(), "a position with no output");
            return new Reading<>(values().get((int) position - 1), number.getStringValue());
        }
        Reading<Expr> key = new ExprReader(functions, names).read(node);
        // DuckDB's parser folds some constants, such as -(-1), into positions.
        boolean varies = has(key.model(), Expr.Column.class)
                || has(key.model(), Expr.Aggregate.class)
                || has(key.model(), Expr.Window.class);
        Doubt.unless(varies || node instanceof Column, "a constant key");
        return key;
    }

    private static Reading<Query.Page> page(PlainSelect select) {
        OptionalLong limit = select.getLimit() == null
                ? OptionalLong.empty()
                : rows(select.getLimit().getRowCount());
        OptionalLong offset = select.getOffset() == null
                ? OptionalLong.empty()
                : rows(select.getOffset().getOffset());
        return new Reading<>(
                new Query.Page(offset.orElse(0), limit),
                (limit.isPresent() ? " LIMIT " + limit.getAsLong() : "")
                        + (offset.isPresent() ? " OFFSET " + offset.getAsLong() : ""));
    }

    private static OptionalLong rows(Expression count) {
        if (count instanceof LongValue number && number.getValue() >= 0) {
            return OptionalLong.of(number.getValue());
        }
        throw new Doubt("a computed number of rows");
    }

    private List<Expr> values() {
        return scope.outputs().stream().map(Query.Output::value).toList();
    }

    private static boolean has(Expr expr, Class<? extends Expr> kind) {
        return Trees.nodes(expr).stream().anyMatch(kind::isInstance);
    }
}
