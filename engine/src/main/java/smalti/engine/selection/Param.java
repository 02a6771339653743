package smalti.engine.selection;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;

/** A value that tells its listeners when it changes. Thread-safe; listeners run on the thread that sets it. */
public final class Param<T> {
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private volatile T value;

    public Param(T initial) {
        this.value = initial;
    }

    public T get() {
        return value;
    }

    public void set(T next) {
        change(current -> next);
    }

    /** Replaces the value in one step. Listeners hear nothing if the new value equals the old. */
    public void change(UnaryOperator<T> change) {
        synchronized (this) {
            T next = change.apply(value);
            if (next.equals(value)) {
                return;
            }
            value = next;
        }
        listeners.forEach(Runnable::run);
    }

    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }
}
