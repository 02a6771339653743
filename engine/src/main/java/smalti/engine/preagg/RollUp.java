package smalti.engine.preagg;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import smalti.engine.selection.ClauseSet;
import smalti.engine.selection.Condition;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Sql;
import smalti.engine.sql.Steadiness;
import smalti.engine.sql.Trees;
import smalti.engine.table.Fingerprint;

/** How a client's query is answered from a pre-aggregation. Immutable. */
public final class RollUp {
    /** Stands for the active clause in a client's query, to find where the client puts it. Never reaches the database. */
    private static final String MARKER = "smalti_active_clause";

    private final Core core;
    private final PreAggregation plan;
    private final Optional<List<Query.Output>> bareOutputs;

    private RollUp(Core core, PreAggregation plan) {
        this.core = core;
        this.plan = plan;
        Query query = core.query();
        boolean isBare = core.above().isEmpty()
                && query.onlyGroups()
                && query.outputs().stream()
                        .map(Query.Output::value)
                        .allMatch(value ->
                                value instanceof Expr.Aggregate || plan.keys().contains(value));
        this.bareOutputs = isBare ? Optional.of(query.outputs()) : Optional.empty();
    }

    /** It stays the same while the active clause moves. */
    private static Expr markedFilter(ClauseSet.Split split) {
        return Sql.and(
                split.others(), new Expr.Call(MARKER, split.active().condition().dimensions()));
    }

    /**
     * Analyses a client's query, or throws the {@link Obstacle} to pre-aggregating it.
     *
     * @param client its query for any filter
     */
    public static RollUp of(Function<Expr, Query> client, ClauseSet.Split split, Fingerprint source) {
        Core core = Core.of(client.apply(markedFilter(split)));
        Query query = core.query();
        List<Expr> markers =
                Sql.conjuncts(query.where()).stream().filter(RollUp::isMarker).toList();
        long everywhere = Stream.concat(Stream.of(query), core.above().stream())
                .flatMap(layer -> Trees.nodes(layer).stream())
                .filter(RollUp::isMarker)
                .count();
        boolean keepsItsShape = Stream.of(
                        split.others(), Sql.and(split.others(), split.active().predicate()))
                .map(filter -> Core.of(client.apply(filter)).query())
                .allMatch(filtered -> filtered.over(query.from(), query.where()).equals(query));
        if (markers.size() != 1 || everywhere != 1 || !keepsItsShape) {
            throw new Obstacle("its filter does more than choose the rows that are aggregated");
        }
        Trees.nodes(query).forEach(RollUp::requireSteady);
        if (!(query.from() instanceof Relation.Named)) {
            throw new Obstacle("it does not read from one table");
        }
        List<Expr.Aggregate> aggregates = Trees.nodes(query).stream()
                .filter(Expr.Aggregate.class::isInstance)
                .map(Expr.Aggregate.class::cast)
                .distinct()
                .toList();
        aggregates.forEach(Statistic::of);
        Expr others = Sql.and(Sql.conjuncts(query.where()).stream()
                .filter(term -> !isMarker(term))
                .toList());
        return new RollUp(
                core,
                new PreAggregation(
                        query.from(),
                        others,
                        query.groups(),
                        aggregates,
                        ((Expr.Call) markers.get(0)).arguments(),
                        source));
    }

    public PreAggregation plan() {
        return plan;
    }

    /** The result's columns, if each is just a key or an aggregate and nothing is done to the rows afterwards. */
    public Optional<List<Query.Output>> bareOutputs() {
        return bareOutputs;
    }

    /** The client's query over a pre-aggregated table, for a state of the active clause or for none. */
    public Query over(PreAggregatedTable table, Optional<Condition> active) {
        TableLayout layout = table.layout();
        Expr picked = active.map(condition -> condition.over(layout.dimensionColumns()))
                .orElse(Sql.TRUE);
        Query merged = Trees.mapParts(
                core.query().over(table.relation(), Sql.TRUE), expr -> Trees.replace(expr, layout::rolledUp));
        return core.around(layout.reading(merged, picked));
    }

    private static boolean isMarker(Expr expr) {
        return expr instanceof Expr.Call call && call.function().equals(MARKER);
    }

    static void requireSteady(Expr node) {
        Steadiness.doubtAbout(node).ifPresent(doubt -> {
            throw new Obstacle(doubt);
        });
    }
}
