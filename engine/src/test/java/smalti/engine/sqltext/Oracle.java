package smalti.engine.sqltext;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import smalti.engine.Fixtures;
import smalti.engine.db.Database;
import smalti.engine.db.DuckDb;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.table.Catalog;

/** The tables t and u, in the engine and on plain JDBC connections, one of which has only the rows that pass a filter. */
final class Oracle implements AutoCloseable {
    private static final String T = """
            SELECT i::INTEGER AS id, (i % 3)::INTEGER AS k, nullif(i * 7 % 11 - 3, 6)::INTEGER AS a,
                (i * 5 % 4 + 1)::INTEGER AS b, nullif(i * 13 % 17, 5) / 4 + 0.25 AS x, (i / 10)::FLOAT AS f,
                ['O''Hare', 'JFK', NULL, 'a;b', 'ohare'][i % 5 + 1] AS s, DATE '2020-01-01' + (i * 40)::INTEGER AS d,
                i % 2 = 0 AS even, i % 4 AS "Sp. Def", i % 5 AS "select", i % 6 AS "a""b", {'a': i % 2} AS p
            FROM range(24) r(i)""";
    private static final String U = "SELECT * FROM (VALUES (0, 'zero'), (1, 'one')) v(k, label)";

    private final Database database = DuckDb.open(1L << 28);
    final Session session = database.connect();
    final Connection whole = DriverManager.getConnection("jdbc:duckdb:");
    final Connection filtered = DriverManager.getConnection("jdbc:duckdb:");

    Oracle(Path folder, String filter) throws SQLException {
        Catalog catalog = new Catalog(database);
        catalog.open("t", Fixtures.parquet(folder.resolve("t.parquet"), T), new WorkHandle());
        catalog.open("u", Fixtures.parquet(folder.resolve("u.parquet"), U), new WorkHandle());
        fill(whole, "true");
        fill(filtered, filter);
    }

    private static void fill(Connection connection, String filter) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("CREATE TABLE t AS FROM (" + T + ") WHERE " + filter + "; CREATE TABLE u AS " + U);
        }
    }

    /** Each row as text, with the types of its values. */
    static List<String> rows(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(sql)) {
            List<String> rows = new ArrayList<>();
            while (result.next()) {
                List<String> values = new ArrayList<>();
                for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
                    values.add(result.getString(column) + "::"
                            + result.getMetaData().getColumnTypeName(column));
                }
                rows.add(values.toString());
            }
            return rows;
        }
    }

    @Override
    public void close() throws SQLException {
        whole.close();
        filtered.close();
        session.close();
        database.close();
    }
}
