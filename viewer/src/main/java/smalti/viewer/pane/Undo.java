package smalti.viewer.pane;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** The states that undo and redo lead to. Owned by the UI thread. */
public final class Undo<T> {
    private static final int MOST = 200;

    private final Deque<T> past = new ArrayDeque<>();
    private final Deque<T> future = new ArrayDeque<>();

    /** Notes the state that a change is about to leave. */
    public void leave(T state) {
        past.push(state);
        future.clear();
        if (past.size() > MOST) {
            past.removeLast();
        }
    }

    public boolean canUndo() {
        return !past.isEmpty();
    }

    public boolean canRedo() {
        return !future.isEmpty();
    }

    /** The state before {@code now}, if there is one. */
    public Optional<T> undo(T now) {
        return move(past, future, now);
    }

    public Optional<T> redo(T now) {
        return move(future, past, now);
    }

    /** Takes back the last {@link #leave}, whose change could not be made. */
    public void forgetLast() {
        past.poll();
    }

    private Optional<T> move(Deque<T> from, Deque<T> to, T now) {
        Optional<T> state = Optional.ofNullable(from.poll());
        state.ifPresent(unused -> to.push(now));
        return state;
    }
}
