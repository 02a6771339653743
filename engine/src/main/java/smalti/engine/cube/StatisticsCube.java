package smalti.engine.cube;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.arrow.vector.VectorSchemaRoot;
import smalti.engine.db.Batch;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.preagg.Obstacle;
import smalti.engine.preagg.PreAggregatedTable;
import smalti.engine.preagg.PreAggregation;
import smalti.engine.preagg.Spread;
import smalti.engine.preagg.Statistic;
import smalti.engine.preagg.TableLayout;
import smalti.engine.selection.Condition;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;

/**
 * A pre-aggregated table copied into memory, sorted by its clause's dimensions. An answer merges the picked entries
 * afresh and never subtracts, so minima need no other structure and nothing cancels or drifts.
 */
public final class StatisticsCube implements Cube {
    static final String CELL = "cell";

    /** The columns of one kind of answer, which each answer of that kind writes anew. */
    private record Answer(
            List<Query.Output> outputs, List<CubeColumns.Column> columns, VectorSchemaRoot vectors, Batch batch) {}

    private final Batch entries;
    private final EntryIndex index;
    private final Parts parts;
    private final CubeColumns columns;
    private final List<Answer> answers = new ArrayList<>();
    private final Picked picked;
    private final int cells;

    private StatisticsCube(Batch entries, TableLayout layout) {
        PreAggregation plan = layout.plan();
        this.entries = entries;
        this.index = new EntryIndex(
                layout.dimensionColumns().stream()
                        .map(column -> entries.column(nameOf(column)))
                        .toList(),
                entries.rowCount(),
                plan.dimensions().stream().allMatch(Expr.Bin.class::isInstance));

        IntToDoubleFunction ranks = entries.numbers(CELL);
        int[] cellOf = IntStream.range(0, entries.rowCount())
                .map(entry -> (int) ranks.applyAsDouble(entry) - 1)
                .toArray();
        this.cells = IntStream.of(cellOf).max().orElse(0) + 1;
        int bins = plan.dimensions().size() == 1 && plan.dimensions().get(0) instanceof Expr.Bin axis
                ? axis.bins().count()
                : 0;
        this.parts = new Parts(entries, new Blocks(index, bins, cellOf, cells));
        this.columns = new CubeColumns(parts, layout);
        this.picked = parts.blocks().newPicked(!plan.keys().isEmpty());
        // Reads the parts now, on the worker, and finds any that cannot be merged here.
        plan.aggregates()
                .forEach(call ->
                        columns.column(new Query.Output("", call)).vector().close());
    }

    /** Throws the {@link Obstacle} if no cube can hold these aggregates or dimensions. */
    public static void requireSuitable(PreAggregation plan) {
        for (Expr.Aggregate call : plan.aggregates()) {
            Statistic statistic = Statistic.of(call);
            boolean isHeld = statistic instanceof Statistic.Count
                    || statistic instanceof Statistic.Mean
                    || statistic instanceof Spread;
            if (!isHeld && !call.function().equals("sum") && !isExtreme(call)) {
                throw new Obstacle("a cube does not hold " + call.function() + "()");
            }
        }
        if (plan.dimensions().size() > 2 && plan.dimensions().stream().allMatch(Expr.Bin.class::isInstance)) {
            throw new Obstacle("a cube takes brushes of one or two dimensions");
        }
    }

    /** Roughly what the cube of a table would hold. */
    public static long bytesFor(PreAggregatedTable table) {
        return 3 * table.layout().bytes(table.entries());
    }

    /** The database numbers the groups and ranks the extremes, so that any type is compared as SQL compares it. */
    public static Query filling(PreAggregatedTable table) {
        TableLayout layout = table.layout();
        Query query = layout.selectAll(table.relation())
                .select(
                        CELL,
                        rank(layout.keyColumns().stream().map(Query.Order::by).toList()));
        for (Expr.Aggregate call : layout.plan().aggregates()) {
            if (isExtreme(call)) {
                Expr part = Sql.column(layout.nameOf(call));
                Expr rank = rank(List.of(new Query.Order(part, call.function().equals("max"), false)));
                query = query.select(
                        CubeColumns.rankOf(layout.nameOf(call)), new Expr.When(new Expr.Not(Sql.isNull(part)), rank));
            }
        }
        for (int dimension = layout.dimensionColumns().size() - 1; dimension >= 0; dimension--) {
            query = query.orderBy(layout.dimensionColumns().get(dimension));
        }
        return query;
    }

    public static StatisticsCube read(Session session, PreAggregatedTable table, WorkHandle handle) {
        Batch entries = session.query(filling(table), handle);
        try {
            return new StatisticsCube(entries, table.layout());
        } catch (RuntimeException | OutOfMemoryError failure) {
            entries.close();
            throw failure;
        }
    }

    /**
     * The rows that the client's query would give for this state of the clause, or with the clause cleared. The cube keeps
     * the batch, which is valid until the next call.
     *
     * @param outputs each one of the pre-aggregation's keys or aggregates
     */
    public Batch answer(List<Query.Output> outputs, Optional<Condition> active) {
        picked.pick(parts.blocks().picked(active));
        Answer answer = answerFor(outputs);
        columns.beginAnswer();
        for (CubeColumns.Column column : answer.columns()) {
            column.writer().accept(picked);
        }
        answer.vectors().setRowCount(picked.rows());
        return answer.batch();
    }

    @Override
    public long bytes() {
        int intsPerEntry = 3;
        long answerBytes = entries.bytes() / Math.max(1, entries.rowCount()) * cells;
        return entries.bytes()
                + index.bytes()
                + parts.bytes()
                + (long) parts.blocks().entries() * intsPerEntry * Integer.BYTES
                + answerBytes;
    }

    @Override
    public void close() {
        answers.forEach(answer -> answer.batch().close());
        entries.close();
    }

    private Answer answerFor(List<Query.Output> outputs) {
        for (Answer known : answers) {
            if (Objects.equals(known.outputs(), outputs)) {
                return known;
            }
        }
        List<CubeColumns.Column> made = outputs.stream().map(columns::column).toList();
        VectorSchemaRoot vectors = new VectorSchemaRoot(
                made.stream().map(CubeColumns.Column::vector).toList());
        vectors.getFieldVectors().forEach(vector -> vector.setInitialCapacity(cells));
        try {
            vectors.allocateNew();
        } catch (RuntimeException failure) {
            vectors.close();
            throw failure;
        }
        answers.add(new Answer(outputs, made, vectors, new Batch(vectors)));
        return answers.get(answers.size() - 1);
    }

    private static boolean isExtreme(Expr.Aggregate call) {
        return call.function().equals("min") || call.function().equals("max");
    }

    private static Expr rank(List<Query.Order> order) {
        return new Expr.Window("dense_rank", List.of(), List.of(), order);
    }

    static String nameOf(Expr column) {
        return ((Expr.Column) column).name();
    }
}
