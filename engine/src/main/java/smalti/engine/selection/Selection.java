package smalti.engine.selection;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** The clauses that link a group of interactors and clients. Thread-safe; listeners run on the caller's thread. */
public final class Selection {
    private final Param<ClauseSet> state;
    private final List<Consumer<Clause>> activationListeners = new CopyOnWriteArrayList<>();

    public Selection(Resolution resolution) {
        this.state = new Param<>(ClauseSet.none(resolution));
    }

    public ClauseSet clauses() {
        return state.get();
    }

    /** Replaces the clause from the same source, and makes this one the active clause. */
    public void update(Clause clause) {
        state.change(clauses -> clauses.with(clause));
    }

    public void clear(Identity source) {
        state.change(clauses -> clauses.without(source));
    }

    /** Announces that clauses on the axes of this example may follow, so that they can be prepared for. */
    public void activate(Clause example) {
        activationListeners.forEach(listener -> listener.accept(example));
    }

    public void onUpdate(Runnable listener) {
        state.addListener(listener);
    }

    public void onActivate(Consumer<Clause> listener) {
        activationListeners.add(listener);
    }
}
