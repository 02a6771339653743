package smalti.engine.coordinator;

import org.jspecify.annotations.Nullable;
import smalti.engine.selection.Identity;

/** A consumer of data, whose view the coordinator answers again whenever its filter changes. Thread-safe. */
public final class Client {
    private final Identity identity;
    private final Runnable refresh;
    private volatile @Nullable View view;

    Client(Identity identity, Runnable refresh) {
        this.identity = identity;
        this.refresh = refresh;
    }

    /** What clauses name in order to leave this client unfiltered. */
    public Identity identity() {
        return identity;
    }

    /** Replaces the view. Work for the one before is cancelled. */
    public synchronized void setView(View next) {
        if (view != null) {
            view.params().forEach(param -> param.removeListener(refresh));
        }
        next.params().forEach(param -> param.addListener(refresh));
        view = next;
        refresh.run();
    }

    @Nullable
    View view() {
        return view;
    }
}
