package smalti.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import smalti.engine.db.Batch;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Sql;

/** Makes data files with plain JDBC, so that tests have an oracle that shares no code with the engine. */
public final class Fixtures {
    private Fixtures() {}

    public static Path parquet(Path file, String select) {
        try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = connection.createStatement()) {
            Path written = Files.createTempFile(file.getParent(), "fixture", ".parquet");
            statement.execute("COPY (" + select + ") TO '" + written + "' (FORMAT parquet)");
            return Files.move(written, file, StandardCopyOption.REPLACE_EXISTING);
        } catch (SQLException | IOException failure) {
            throw new AssertionError(failure);
        }
    }

    /** One DOUBLE column per name. A null stays NULL. */
    public static Path parquet(Path file, List<String> names, List<Double[]> rows) {
        String values = rows.stream()
                .map(row -> Arrays.stream(row)
                        .map(value -> value == null ? "NULL::DOUBLE" : "'" + value + "'::DOUBLE")
                        .collect(Collectors.joining(", ", "(", ")")))
                .collect(Collectors.joining(", "));
        return parquet(file, "FROM (VALUES " + values + ") t(" + String.join(", ", names) + ")");
    }

    /** Every row of a batch as a list of Java values. */
    public static List<List<Object>> rows(Batch batch, String... columns) {
        return IntStream.range(0, batch.rowCount())
                .mapToObj(row -> Arrays.stream(columns)
                        .map(column -> batch.column(column).getObject(row))
                        .toList())
                .toList();
    }

    /** A query that would run for hours. */
    public static Query endlessQuery() {
        return Query.from(new Relation.Function("range", Sql.whole(1L << 50), Map.of()))
                .select("total", Sql.aggregate("sum", Sql.call("sin", Sql.column("range"))));
    }
}
