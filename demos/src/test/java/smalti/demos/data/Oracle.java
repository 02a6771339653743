package smalti.demos.data;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import smalti.engine.db.WorkHandle;

/** Looks at a data file with plain JDBC, which shares no code with what wrote it. In its queries the file is t. */
record Oracle(Path file) {
    static Oracle generated(DataSet set, long rows, Path folder) {
        Path file = folder.resolve(set.id() + rows + ".parquet");
        set.generate(rows, DataSet.DEFAULT_SEED, file, new WorkHandle());
        return new Oracle(file);
    }

    /** Skips the test where the real samples are absent. */
    static Oracle real(DataSet set) {
        Path file = Path.of(System.getProperty("smalti.root"), "..", "shared/data/samples", set.id() + ".parquet");
        if (!Files.exists(file)) {
            System.err.println("skipped: there is no " + file);
        }
        assumeTrue(Files.exists(file), "there is no " + file);
        return new Oracle(file);
    }

    static Oracle of(Path file, String select) {
        try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = connection.createStatement()) {
            statement.execute("COPY (" + select + ") TO '" + file + "'");
            return new Oracle(file);
        } catch (SQLException failure) {
            throw new AssertionError(failure);
        }
    }

    /** The first column of every row. */
    List<String> texts(String query) {
        try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE VIEW t AS FROM '" + file + "'");
            try (ResultSet rows = statement.executeQuery(query)) {
                List<String> texts = new ArrayList<>();
                while (rows.next()) {
                    texts.add(rows.getString(1));
                }
                return texts;
            }
        } catch (SQLException failure) {
            throw new AssertionError(failure);
        }
    }

    double value(String aggregate) {
        return value(aggregate, "true");
    }

    double value(String aggregate, String where) {
        return Double.parseDouble(
                texts("SELECT " + aggregate + " FROM t WHERE " + where).get(0));
    }

    double count(String where) {
        return value("count(*)", where);
    }

    double share(String condition, String among) {
        return value("avg((" + condition + ")::INT)", among);
    }

    List<String> schema() {
        return texts("SELECT column_name || ' ' || column_type FROM (DESCRIBE t)");
    }

    /** A digest of the first rows in their order. */
    String digest(long rows) {
        return texts("SELECT md5(string_agg(r::VARCHAR, '' ORDER BY n)) FROM (SELECT t AS r, row_number() OVER () AS n"
                        + " FROM t) WHERE n <= " + rows)
                .get(0);
    }

    /** The share of rows that would have to move to another group for the two files to agree, from 0 to 1. */
    double mismatch(Oracle other, String group) {
        String shares = "(SELECT " + group + " AS g, count(*) / sum(count(*)) OVER () AS share FROM ";
        return Double.parseDouble(texts("SELECT sum(abs(coalesce(a.share, 0) - coalesce(b.share, 0))) / 2 FROM "
                        + shares + "t GROUP BY g) a FULL JOIN " + shares + "'" + other.file
                        + "' GROUP BY g) b USING (g)")
                .get(0));
    }
}
