package smalti.engine.sqltext;

import java.util.function.Consumer;
import smalti.engine.Engine;
import smalti.engine.coordinator.Scope;
import smalti.engine.coordinator.View;
import smalti.engine.db.Batch;
import smalti.engine.db.Session;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;

/** A view written as SQL text. Immutable; its receivers run on the coordinator's thread, and must be quick. */
public final class SqlView implements View {
    private final Query unfiltered;
    private final Consumer<Batch> answers;
    private final Consumer<String> failures;

    private SqlView(Query unfiltered, Consumer<Batch> answers, Consumer<String> failures) {
        this.unfiltered = unfiltered;
        this.answers = answers;
        this.failures = failures;
    }

    /**
     * Blocks while it reads the text, and throws where {@link SqlText#query(Session, String)} does.
     *
     * @param answers gets each answer, which is valid only during that call
     * @param failures gets the cause when the query fails as it runs
     */
    public static View of(Engine engine, String sql, Consumer<Batch> answers, Consumer<String> failures) {
        try (Session session = engine.connect()) {
            return of(SqlText.query(session, sql), answers, failures);
        }
    }

    /** For a query that has been read already, such as one over several tables. */
    public static View of(Query query, Consumer<Batch> answers, Consumer<String> failures) {
        return new SqlView(query, answers, failures);
    }

    @Override
    public Query query(Expr filter) {
        return unfiltered.whereInTable(filter);
    }

    @Override
    public void show(Batch rows, Scope scope) {
        answers.accept(rows);
    }

    @Override
    public void fail(String message) {
        failures.accept(message);
    }
}
