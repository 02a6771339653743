package smalti.engine.selection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import smalti.engine.api.Internal;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Sql;

/**
 * A selection at one moment.
 *
 * @param active the clause that changed last; it is missing from {@code clauses} if that change cleared it
 */
public record ClauseSet(Resolution resolution, List<Clause> clauses, Optional<Clause> active) {
    /**
     * A client's predicate taken apart into what stays put and the clause that is moving.
     *
     * @param isApplied false when the active clause was just cleared, so that the predicate is {@code others} alone
     */
    @Internal
    public record Split(Expr others, Clause active, boolean isApplied) {}

    private static final Comparator<Clause> BY_SOURCE =
            Comparator.comparing(clause -> clause.source().name());

    public ClauseSet {
        clauses = List.copyOf(clauses);
    }

    public static ClauseSet none(Resolution resolution) {
        return new ClauseSet(resolution, List.of(), Optional.empty());
    }

    public ClauseSet with(Clause clause) {
        List<Clause> kept = resolution.method() == Resolution.Method.LAST ? new ArrayList<>() : except(clause.source());
        kept.add(clause);
        return new ClauseSet(resolution, kept, Optional.of(clause));
    }

    public ClauseSet without(Identity source) {
        Optional<Clause> removed = from(source);
        return removed.isEmpty() ? this : new ClauseSet(resolution, except(source), removed);
    }

    /** The clause that an interactor has in this set. */
    public Optional<Clause> from(Identity source) {
        return clauses.stream().filter(clause -> clause.source().equals(source)).findFirst();
    }

    /** The condition that the rows shown by a client must meet. */
    public Expr predicateFor(Identity client) {
        if (clauses.isEmpty()) {
            return resolution.empty() ? Sql.FALSE : Sql.TRUE;
        }
        List<Expr> terms = predicates(clauses, client);
        return resolution.method() == Resolution.Method.UNION && !terms.isEmpty() ? Sql.or(terms) : Sql.and(terms);
    }

    /** Present where the client's predicate is "the other clauses AND the active one", which pre-aggregation needs. */
    @Internal
    public Optional<Split> splitFor(Identity client) {
        if (resolution.method() == Resolution.Method.UNION || (clauses.isEmpty() && resolution.empty())) {
            return Optional.empty();
        }
        return active.filter(clause -> applies(clause, client)
                        && !clause.condition().dimensions().isEmpty())
                .map(clause -> {
                    List<Clause> others = except(clause.source());
                    return new Split(Sql.and(predicates(others, client)), clause, others.size() < clauses.size());
                });
    }

    /** Why the active clause filters the client and yet there is no split. */
    @Internal
    public Optional<String> whyUnsplit(Identity client) {
        return active.filter(clause -> clauses.contains(clause)
                        && applies(clause, client)
                        && splitFor(client).isEmpty())
                .map(clause -> resolution.method() == Resolution.Method.UNION
                        ? "the selection is a union"
                        : "the clause has no bins or points");
    }

    private List<Clause> except(Identity source) {
        List<Clause> others = new ArrayList<>();
        for (Clause clause : clauses) {
            if (!clause.source().equals(source)) {
                others.add(clause);
            }
        }
        return others;
    }

    /** In an order that does not depend on which brush moved last, so that equal filters make equal cache keys. */
    private List<Expr> predicates(List<Clause> some, Identity client) {
        List<Clause> sorted = new ArrayList<>(some);
        sorted.sort(BY_SOURCE);
        List<Expr> predicates = new ArrayList<>();
        for (Clause clause : sorted) {
            if (applies(clause, client)) {
                predicates.add(clause.predicate());
            }
        }
        return predicates;
    }

    private boolean applies(Clause clause, Identity client) {
        return !(resolution.cross() && clause.exempt().contains(client));
    }
}
