package smalti.viewer.mark;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import smalti.engine.coordinator.Client;
import smalti.engine.coordinator.Scope;
import smalti.engine.coordinator.View;
import smalti.engine.db.Batch;
import smalti.engine.selection.Identity;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.viewer.plot.MarkStatus;

/** A mark's line to the coordinator, and the newest data that came down it. Asked on the UI thread; read on any. */
final class Supply<T> {
    /** What to ask, and how to copy the answer into an immutable value. Equal questions are asked once. */
    interface Question<T> {
        Query query(Expr filter);

        T read(Batch answer, Scope scope);

        /** See {@link View#takesOver}. */
        default boolean takesOver() {
            return false;
        }
    }

    private record State<T>(Optional<T> data, Optional<String> failure) {}

    private final Client client;
    private final Runnable onChange;
    private volatile State<T> state = new State<>(Optional.empty(), Optional.empty());
    private volatile Consumer<T> onData = data -> {};
    private @Nullable Question<T> asked;

    Supply(Client client, Runnable onChange) {
        this.client = client;
        this.onChange = onChange;
    }

    Identity identity() {
        return client.identity();
    }

    /** The answer to the question before stays until this one's arrives. */
    void ask(Question<T> question) {
        if (question.equals(asked)) {
            return;
        }
        asked = question;
        client.setView(new View() {
            @Override
            public Query query(Expr filter) {
                return question.query(filter);
            }

            @Override
            public void show(Batch rows, Scope scope) {
                T data = question.read(rows, scope);
                onData.accept(data);
                publish(new State<>(Optional.of(data), Optional.empty()));
            }

            @Override
            public boolean takesOver() {
                return question.takesOver() && state.data().isPresent();
            }

            @Override
            public void fail(String message) {
                // Old numbers under a new filter would mislead, so they go.
                publish(new State<>(Optional.empty(), Optional.of(message)));
            }
        });
    }

    /** The listener runs on the coordinator's thread, before anyone else can see the data. */
    void onData(Consumer<T> listener) {
        onData = listener;
    }

    Optional<T> data() {
        return state.data();
    }

    MarkStatus status(ToLongFunction<T> leftOut) {
        State<T> now = state;
        return now.data()
                .<MarkStatus>map(data -> new MarkStatus.Ready(leftOut.applyAsLong(data)))
                .or(() -> now.failure().map(MarkStatus.Failed::new))
                .orElseGet(MarkStatus.Loading::new);
    }

    private void publish(State<T> next) {
        state = next;
        onChange.run();
    }
}
