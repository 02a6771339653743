package smalti.engine.coordinator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import smalti.engine.Engine;
import smalti.engine.db.WorkHandle;
import smalti.engine.memory.MemoryBudget;
import smalti.engine.selection.Clause;
import smalti.engine.selection.Condition;
import smalti.engine.selection.Identity;
import smalti.engine.selection.Resolution;
import smalti.engine.selection.Selection;
import smalti.engine.sql.Query;

/** An engine on one route over one table {@code t}, beside a plain JDBC connection to the same file as its oracle. */
final class Rig implements AutoCloseable {
    final Engine engine;
    final Selection selection;
    final List<Report> reports = new CopyOnWriteArrayList<>();
    private final Connection oracle;

    Rig(Path file, Route route, boolean caches, Resolution resolution) throws SQLException {
        engine = new Engine(new Settings(route, caches, MemoryBudget.standard()));
        selection = new Selection(resolution);
        engine.catalog().open("t", file, new WorkHandle());
        engine.coordinator().onReport(reports::add);
        oracle = DriverManager.getConnection("jdbc:duckdb:");
        rowsOf("CREATE TABLE t AS FROM read_parquet('" + file + "')");
    }

    RecordingView connect(String name, Query query) {
        RecordingView view = new RecordingView(query::whereInTable);
        engine.coordinator().connect(name, selection).setView(view);
        settle();
        return view;
    }

    void settle() {
        engine.coordinator().settled().join();
    }

    /** As a pointer that rests before it acts. Leaves only this update's reports. */
    void publish(Identity source, Condition condition) {
        Clause clause = new Clause(source, Set.of(), condition);
        selection.activate(clause);
        settle();
        reports.clear();
        selection.update(clause);
        settle();
    }

    List<Report> answersTo(String name) {
        return reports.stream()
                .filter(report ->
                        report.kind() == Report.Kind.ANSWER && report.client().equals(name))
                .toList();
    }

    List<List<Object>> rowsOf(String sql) throws SQLException {
        List<List<Object>> rows = new ArrayList<>();
        try (Statement statement = oracle.createStatement()) {
            if (statement.execute(sql)) {
                ResultSet result = statement.getResultSet();
                while (result.next()) {
                    List<Object> row = new ArrayList<>();
                    for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
                        row.add(result.getObject(column));
                    }
                    rows.add(row);
                }
            }
        }
        return rows;
    }

    /** Exactly, but for floating-point numbers to 1e-9 relative. Rows are matched by their first column unless ordered. */
    static void assertSameRows(List<List<Object>> actual, List<List<Object>> expected, boolean isOrdered, String what) {
        Comparator<List<Object>> byKey = Comparator.comparing(row -> plain(row.get(0)));
        List<List<Object>> got =
                isOrdered ? actual : actual.stream().sorted(byKey).toList();
        List<List<Object>> wanted =
                isOrdered ? expected : expected.stream().sorted(byKey).toList();
        assertThat(got).as(what).hasSameSizeAs(wanted);
        for (int row = 0; row < wanted.size(); row++) {
            for (int column = 0; column < wanted.get(row).size(); column++) {
                Object value = got.get(row).get(column);
                String where = what + ", row " + wanted.get(row).get(0) + ", column " + column;
                if (wanted.get(row).get(column) instanceof Double number && Double.isFinite(number)) {
                    assertThat((Double) value).as(where).isCloseTo(number, within(1e-9 * Math.abs(number)));
                } else {
                    assertThat(plain(value))
                            .as(where)
                            .isEqualTo(plain(wanted.get(row).get(column)));
                }
            }
        }
    }

    private static String plain(Object value) {
        return value instanceof BigDecimal decimal ? decimal.toPlainString() : String.valueOf(value);
    }

    @Override
    public void close() throws SQLException {
        oracle.close();
        engine.close();
    }
}
