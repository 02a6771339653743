package smalti.viewer.supply;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import smalti.engine.coordinator.Client;
import smalti.engine.coordinator.Scope;
import smalti.engine.coordinator.View;
import smalti.engine.db.Batch;
import smalti.engine.scan.BinCounts;
import smalti.engine.selection.Identity;
import smalti.engine.selection.Param;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.viewer.plot.MarkStatus;

/** A mark's line to the coordinator, and the newest data that came down it. Asked on the UI thread; read on any. */
public final class Supply<T> {
    /** What to ask, and how to copy the answer into an immutable value. Equal questions are asked once. */
    public interface Question<T> {
        Query query(Expr filter);

        T read(Batch answer, Scope scope);

        /** See {@link View#showCounts}. */
        default Optional<T> read(BinCounts counts, Scope scope) {
            return Optional.empty();
        }

        /** See {@link View#params}. */
        default List<Param<?>> params() {
            return List.of();
        }

        /** See {@link View#isFilterStable}. */
        default boolean isFilterStable() {
            return true;
        }

        /** See {@link View#takesOver}. */
        default boolean takesOver() {
            return false;
        }
    }

    /** Runs on the coordinator's thread, before anyone else can see the data. */
    public interface Listener<T> {
        void accept(T data, boolean isWhole);
    }

    /** {@code share} is present for data of only some of the table's rows. */
    private record State<T>(Optional<T> data, OptionalDouble share, Optional<String> failure) {
        boolean isWhole() {
            return data.isPresent() && share.isEmpty();
        }
    }

    private final Client client;
    private final boolean isWatched;
    private final Runnable onChange;
    private volatile State<T> state = new State<>(Optional.empty(), OptionalDouble.empty(), Optional.empty());
    private volatile Listener<T> onData = (data, isWhole) -> {};
    private @Nullable Question<T> asked;

    /** Only a supply that {@code isWatched} takes partial answers, and only until its first whole one. */
    Supply(Client client, boolean isWatched, Runnable onChange) {
        this.isWatched = isWatched;
        this.client = client;
        this.onChange = onChange;
    }

    public Identity identity() {
        return client.identity();
    }

    /** The answer to the question before stays until this one's arrives. */
    public void ask(Question<T> question) {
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
                receive(question.read(rows, scope), OptionalDouble.empty());
            }

            @Override
            public boolean showCounts(BinCounts counts, Scope scope) {
                Optional<T> data = question.read(counts, scope);
                data.ifPresent(read -> receive(read, OptionalDouble.empty()));
                return data.isPresent();
            }

            @Override
            public void rehearse(Batch rows, Scope scope) {
                question.read(rows, scope);
            }

            @Override
            public List<Param<?>> params() {
                return question.params();
            }

            @Override
            public boolean isFilterStable() {
                return question.isFilterStable();
            }

            @Override
            public boolean wantsPartial() {
                return isWatched && !state.isWhole();
            }

            @Override
            public void showPartial(Batch rows, Scope scope, double share) {
                receive(question.read(rows, scope), OptionalDouble.of(share));
            }

            @Override
            public boolean takesOver() {
                return question.takesOver() && state.isWhole();
            }

            @Override
            public void fail(String message) {
                // Old numbers under a new filter would mislead, so they go.
                publish(new State<>(Optional.empty(), OptionalDouble.empty(), Optional.of(message)));
            }
        });
    }

    public void onData(Listener<T> listener) {
        onData = listener;
    }

    public Optional<T> data() {
        return state.data();
    }

    public Optional<String> failure() {
        return state.failure();
    }

    public MarkStatus status(ToLongFunction<T> leftOut) {
        State<T> now = state;
        if (now.share().isPresent()) {
            return new MarkStatus.Partial(now.share().getAsDouble());
        }
        return now.data()
                .<MarkStatus>map(data -> new MarkStatus.Ready(leftOut.applyAsLong(data)))
                .or(() -> now.failure().map(MarkStatus.Failed::new))
                .orElseGet(MarkStatus.Loading::new);
    }

    private void receive(T data, OptionalDouble share) {
        onData.accept(data, share.isEmpty());
        publish(new State<>(Optional.of(data), share, Optional.empty()));
    }

    private void publish(State<T> next) {
        state = next;
        onChange.run();
    }
}
