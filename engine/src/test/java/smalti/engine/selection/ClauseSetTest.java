package smalti.engine.selection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import smalti.engine.scale.Bins;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Sql;

class ClauseSetTest {
    private final Identity ownView = new Identity("own");
    private final Identity otherView = new Identity("other");
    private final Clause a = clause(new Identity("a"), Set.of(ownView), 1);
    private final Clause b = clause(new Identity("b"), Set.of(), 2);

    private static Clause clause(Identity source, Set<Identity> exempt, int from) {
        Expr.Bin axis = Sql.bin(Sql.column(source.name()), Bins.linear(0, 10, 10));
        return new Clause(source, exempt, List.of(new Interval(axis, from, from + 1)));
    }

    private ClauseSet both(Resolution.Method method, boolean cross) {
        return ClauseSet.none(new Resolution(method, cross, false)).with(a).with(b);
    }

    @Test
    void intersectNeedsEveryClause() {
        assertThat(both(Resolution.Method.INTERSECT, false).predicateFor(ownView))
                .isEqualTo(Sql.and(a.predicate(), b.predicate()));
    }

    @Test
    void unionNeedsAnyClauseAndCannotBeSplit() {
        ClauseSet union = both(Resolution.Method.UNION, false);
        assertThat(union.predicateFor(ownView)).isEqualTo(Sql.or(List.of(a.predicate(), b.predicate())));
        assertThat(union.splitFor(ownView)).isEmpty();
    }

    @Test
    void lastKeepsOnlyTheNewestClause() {
        assertThat(both(Resolution.Method.LAST, false).clauses()).containsExactly(b);
    }

    @Test
    void crossFilteringLeavesAClausesOwnViewsAlone() {
        ClauseSet cross = both(Resolution.Method.INTERSECT, true);
        assertThat(cross.predicateFor(ownView)).isEqualTo(b.predicate());
        assertThat(cross.with(a).splitFor(ownView)).isEmpty();
        assertThat(cross.with(a).splitFor(otherView)).contains(new ClauseSet.Split(b.predicate(), a, true));
    }

    @Test
    void aSourcesNewClauseReplacesItsOldOne() {
        Clause moved = clause(a.source(), Set.of(), 5);
        assertThat(both(Resolution.Method.INTERSECT, false).with(moved).clauses())
                .containsExactly(b, moved);
    }

    @Test
    void noClausesSelectAllRowsUnlessEmptyMeansNone() {
        assertThat(ClauseSet.none(Resolution.INTERSECT).predicateFor(ownView)).isEqualTo(Sql.TRUE);
        ClauseSet cleared = ClauseSet.none(new Resolution(Resolution.Method.INTERSECT, false, true))
                .with(a)
                .without(a.source());
        assertThat(cleared.predicateFor(ownView)).isEqualTo(Sql.FALSE);
        assertThat(cleared.splitFor(ownView)).isEmpty();
    }

    @Test
    void anIntervalSnapsToTheNearestEdgesInEitherOrder() {
        Interval snapped =
                Interval.snapped((Expr.Bin) a.condition().dimensions().get(0), 7.6, 2.4);
        assertThat(List.of(snapped.lo(), snapped.hi())).containsExactly(2.0, 8.0);
    }
}
