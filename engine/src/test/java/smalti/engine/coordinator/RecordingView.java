package smalti.engine.coordinator;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import smalti.engine.Fixtures;
import smalti.engine.db.Batch;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;

/** A view that keeps every answer and failure. */
class RecordingView implements View {
    final List<List<List<Object>>> answers = new CopyOnWriteArrayList<>();
    final List<String> failures = new CopyOnWriteArrayList<>();
    private final Function<Expr, Query> query;

    RecordingView(Function<Expr, Query> query) {
        this.query = query;
    }

    /** Counts the rows of table t by these keys. */
    static RecordingView counting(Expr... keys) {
        Query query = Query.from("t");
        for (int key = 0; key < keys.length; key++) {
            query = query.selectGroup("k" + key, keys[key]);
        }
        return new RecordingView(query.select("n", Sql.count())::where);
    }

    List<List<Object>> last() {
        return answers.get(answers.size() - 1);
    }

    @Override
    public Query query(Expr filter) {
        return query.apply(filter);
    }

    @Override
    public void show(Batch rows, Scope scope) {
        answers.add(Fixtures.rows(rows, rows.columnNames().toArray(String[]::new)));
    }

    @Override
    public void fail(String message) {
        failures.add(message);
    }
}
