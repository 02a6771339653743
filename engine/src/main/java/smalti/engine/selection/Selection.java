package smalti.engine.selection;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** The clauses that link a group of interactors and clients. Thread-safe; listeners run on the caller's thread. */
public final class Selection {
    private final Param<ClauseSet> state;
    private final List<Consumer<Clause>> activationListeners = new CopyOnWriteArrayList<>();

    private final List<Selection> downstream = new CopyOnWriteArrayList<>();

    public Selection(Resolution resolution) {
        this(resolution, List.of());
    }

    /** A selection that also gets every clause of the {@code included} ones, and resolves them all in its own way. */
    public Selection(Resolution resolution, List<Selection> included) {
        this.state = new Param<>(ClauseSet.none(resolution));
        for (Selection upstream : included) {
            upstream.downstream.add(this);
            upstream.clauses().clauses().forEach(this::update);
        }
    }

    public ClauseSet clauses() {
        return state.get();
    }

    /** Replaces the clause from the same source, and makes this one the active clause. */
    public void update(Clause clause) {
        ClauseSet before = clauses();
        state.change(clauses -> clauses.with(clause));
        for (Selection other : downstream) {
            // Under last-only resolution the new clause has displaced the others, downstream too.
            before.clauses().stream()
                    .map(Clause::source)
                    .filter(source -> clauses().from(source).isEmpty())
                    .forEach(other::clear);
            other.update(clause);
        }
    }

    /** Removes the clause from this source, if there is one. */
    public void clear(Identity source) {
        state.change(clauses -> clauses.without(source));
        downstream.forEach(other -> other.clear(source));
    }

    /** Announces that clauses on the axes of this example may follow, so that they can be prepared for. */
    public void activate(Clause example) {
        activationListeners.forEach(listener -> listener.accept(example));
        downstream.forEach(other -> other.activate(example));
    }

    /** Listens for changes of the clauses, for as long as the selection lives. */
    public void onUpdate(Runnable listener) {
        state.addListener(listener);
    }

    /** Listens for {@link #activate}, for as long as the selection lives. */
    public void onActivate(Consumer<Clause> listener) {
        activationListeners.add(listener);
    }
}
