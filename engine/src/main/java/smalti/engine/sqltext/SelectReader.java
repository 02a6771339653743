package smalti.engine.sqltext;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import net.sf.jsqlparser.expression.Alias;
import net.sf.jsqlparser.schema.Column;
import net.sf.jsqlparser.schema.Table;
import net.sf.jsqlparser.statement.select.AllColumns;
import net.sf.jsqlparser.statement.select.AllTableColumns;
import net.sf.jsqlparser.statement.select.FromItem;
import net.sf.jsqlparser.statement.select.ParenthesedSelect;
import net.sf.jsqlparser.statement.select.PlainSelect;
import net.sf.jsqlparser.statement.select.SelectItem;
import net.sf.jsqlparser.statement.select.WithItem;
import org.jspecify.annotations.Nullable;
import smalti.engine.db.ColumnInfo;
import smalti.engine.db.Session;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Sql;
import smalti.engine.sql.Trees;

/** Reads a SELECT over the one table {@code table}, through any subqueries and CTEs. */
record SelectReader(Session session, String table) {
    /** The last two are as in a {@link Source}. */
    private record Select(Query query, List<ColumnInfo> columns, String spelling, String standalone) {}

    Reading<Query> read(PlainSelect node) {
        Select select = select(node, Map.of());
        return new Reading<>(select.query(), select.spelling());
    }

    private Select select(PlainSelect node, Map<String, Select> outerCtes) {
        Doubt.unless(node.getJoins() == null, "a join");
        Map<String, Select> ctes = new HashMap<>(outerCtes);
        String with = readCtes(Objects.requireNonNullElse(node.getWithItemsList(), List.of()), ctes);
        Source source = source(node.getFromItem(), ctes);
        List<Query.Output> outputs = new ArrayList<>();
        List<String> items = new ArrayList<>();
        node.getSelectItems().forEach(item -> items.add(readItem(item, source, outputs)));
        Reading<Query> clauses = new ClauseReader(new Functions(session), new SelectNames(source, outputs)).read(node);

        String head = (clauses.model().isDistinct() ? "SELECT DISTINCT " : "SELECT ") + String.join(", ", items);
        String standalone = head + " FROM " + source.standalone() + clauses.spelling();
        List<ColumnInfo> columns = session.describe(Query.from(new Relation.Raw(standalone, table, Sql.TRUE)));
        boolean takesAll = items.equals(List.of("*")) && node.getGroupBy() == null;
        Query query = takesAll ? clauses.model() : clauses.model().withOutputs(named(outputs, columns));
        Doubt.unless(
                Trees.aggregates(query) || (node.getGroupBy() == null && node.getHaving() == null),
                "one group with no aggregate");
        return new Select(query, columns, with + head + " FROM " + source.spelling() + clauses.spelling(), standalone);
    }

    /** Adds them to {@code ctes}, and gives their spelling. */
    private String readCtes(List<WithItem<?>> items, Map<String, Select> ctes) {
        List<String> spellings = new ArrayList<>();
        for (WithItem<?> item : items) {
            Doubt.unless(!item.isRecursive(), "a recursive CTE");
            String name = Identifiers.unquote(item.getAliasName());
            Select body = subquery(item.getParenthesedStatement(), ctes);
            ctes.put(Identifiers.fold(name), body);
            spellings.add(Identifiers.quote(name) + " AS (" + body.spelling() + ")");
        }
        return items.isEmpty() ? "" : "WITH " + String.join(", ", spellings) + " ";
    }

    private Select subquery(@Nullable Object node, Map<String, Select> ctes) {
        if (node instanceof ParenthesedSelect inner && inner.getSelect() instanceof PlainSelect select) {
            return select(select, ctes);
        }
        throw new Doubt("a relation that the model lacks");
    }

    private Source source(@Nullable FromItem node, Map<String, Select> ctes) {
        String alias = node == null ? "" : nameOf(node.getAlias());
        if (!(node instanceof Table named)) {
            Select inner = subquery(node, ctes);
            return derived(inner, alias, "(" + inner.spelling() + ")" + as(alias));
        }
        String name = Identifiers.unquote(named.getName());
        String qualifier = alias.isEmpty() ? name : alias;
        boolean hasSchema = named.getSchemaName() != null;
        String spelling = (hasSchema ? "main." : "") + Identifiers.quote(name) + as(alias);
        Select cte = hasSchema ? null : ctes.get(Identifiers.fold(name));
        return cte == null
                ? new Source(
                        new Relation.Named(name), session.describe(Query.from(name)), qualifier, spelling, spelling)
                : derived(cte, qualifier, spelling);
    }

    private static Source derived(Select inner, String name, String spelling) {
        String standalone = "(" + inner.standalone() + ")" + as(name);
        return new Source(new Relation.Subquery(inner.query()), inner.columns(), name, spelling, standalone);
    }

    /** Adds to {@code outputs}, whose aliases the item may use, and gives its spelling. */
    private String readItem(SelectItem<?> item, Source source, List<Query.Output> outputs) {
        if (item.getExpression() instanceof AllColumns star) {
            source.columns().forEach(column -> outputs.add(new Query.Output(column.name(), Sql.column(column.name()))));
            return star instanceof AllTableColumns ? Identifiers.quote(source.name()) + ".*" : "*";
        }
        Reading<Expr> value = new ExprReader(new Functions(session), new SelectNames(source, List.copyOf(outputs)))
                .read(item.getExpression());
        String alias = nameOf(item.getAlias());
        String name = alias.isEmpty() && ExprReader.bare(item.getExpression()) instanceof Column column
                ? Identifiers.unquote(column.getColumnName())
                : alias;
        outputs.add(new Query.Output(name, value.model()));
        return value.spelling() + as(alias);
    }

    /** DuckDB names the outputs that have no alias, and tells apart those that have the same. */
    private static List<Query.Output> named(List<Query.Output> outputs, List<ColumnInfo> columns) {
        Doubt.unless(outputs.size() == columns.size(), "an output of several columns");
        return IntStream.range(0, outputs.size())
                .mapToObj(place -> new Query.Output(
                        columns.get(place).name(), outputs.get(place).value()))
                .toList();
    }

    private static String nameOf(@Nullable Alias alias) {
        return alias == null ? "" : Identifiers.unquote(alias.getName());
    }

    private static String as(String alias) {
        return alias.isEmpty() ? "" : " AS " + Identifiers.quote(alias);
    }
}
