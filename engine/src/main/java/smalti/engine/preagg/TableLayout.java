package smalti.engine.preagg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Sql;

/** The columns of a pre-aggregated table: the client's keys, the clause's dimensions, and the aggregates' parts. Immutable. */
public final class TableLayout {
    private final PreAggregation plan;
    private final List<Expr> parts = new ArrayList<>();
    private final List<Expr> groupTotals = new ArrayList<>();
    private final Map<Expr, Expr> merged = new HashMap<>();

    public TableLayout(PreAggregation plan) {
        this.plan = plan;
        Statistic.Columns columns = new Statistic.Columns() {
            @Override
            public Expr part(Expr ofRows) {
                return Sql.column("part" + indexIn(parts, ofRows));
            }

            @Override
            public Expr groupTotal(Expr ofEntry) {
                return Sql.column("total" + indexIn(groupTotals, ofEntry));
            }
        };
        plan.aggregates()
                .forEach(aggregate ->
                        merged.put(aggregate, Statistic.of(aggregate).merge(columns)));
    }

    public PreAggregation plan() {
        return plan;
    }

    /** The query that fills the table: one entry for each group and state of the dimensions that has any rows. */
    public Query contents() {
        Query contents = Query.from(plan.from()).where(plan.where());
        for (int key = 0; key < plan.keys().size(); key++) {
            contents = contents.selectGroup("key" + key, plan.keys().get(key));
        }
        for (int dimension = 0; dimension < plan.dimensions().size(); dimension++) {
            contents =
                    contents.selectGroup("clause" + dimension, plan.dimensions().get(dimension));
        }
        for (int part = 0; part < parts.size(); part++) {
            contents = contents.select("part" + part, parts.get(part));
        }
        return contents;
    }

    public List<Expr> keyColumns() {
        return columns("key", plan.keys().size());
    }

    public List<Expr> dimensionColumns() {
        return columns("clause", plan.dimensions().size());
    }

    /** The name of the column that holds a statistic's part. */
    public String nameOf(Expr part) {
        return "part" + Objects.checkIndex(parts.indexOf(part), parts.size());
    }

    /** Every column, under its own name. */
    public Query selectAll(Relation table) {
        return Query.from(table)
                .withOutputs(contents().outputs().stream()
                        .map(output -> new Query.Output(output.name(), Sql.column(output.name())))
                        .toList());
    }

    /** A rough size in memory. */
    public long bytes(long entries) {
        return entries * Long.BYTES * (plan.keys().size() + plan.dimensions().size() + parts.size());
    }

    /** What stands for a key or an aggregate of the client's in a query on the table. */
    Optional<Expr> rolledUp(Expr node) {
        int key = plan.keys().indexOf(node);
        if (key < 0 && node instanceof Expr.Column column) {
            // Letter case aside, such a column would be an error in the client's own query.
            key = plan.keys().stream()
                    .map(other ->
                            other instanceof Expr.Column named && named.name().equalsIgnoreCase(column.name()))
                    .toList()
                    .indexOf(true);
            if (key < 0) {
                throw new Obstacle("the column " + column.name() + " is neither grouped by nor aggregated");
            }
        }
        return key >= 0 ? Optional.of(keyColumns().get(key)) : Optional.ofNullable(merged.get(node));
    }

    /** Makes a rolled-up query read only the picked entries, with the group totals that it needs beside them. */
    Query reading(Query rolledUp, Expr picked) {
        if (groupTotals.isEmpty()) {
            return rolledUp.where(picked);
        }
        Query entries = selectAll(rolledUp.from()).where(picked);
        for (int total = 0; total < groupTotals.size(); total++) {
            entries = entries.select(
                    "total" + total, new Expr.Window("sum", List.of(groupTotals.get(total)), keyColumns(), List.of()));
        }
        return rolledUp.over(new Relation.Subquery(entries), Sql.TRUE);
    }

    private static List<Expr> columns(String prefix, int count) {
        return IntStream.range(0, count)
                .mapToObj(index -> Sql.column(prefix + index))
                .toList();
    }

    private static int indexIn(List<Expr> known, Expr wanted) {
        if (!known.contains(wanted)) {
            known.add(wanted);
        }
        return known.indexOf(wanted);
    }
}
