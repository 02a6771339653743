package smalti.engine.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import smalti.engine.db.Batch;
import smalti.engine.db.Database;
import smalti.engine.db.DuckDb;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.rows.ReadOption;
import smalti.engine.rows.ReadOptions;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;

/** Opens files that a test writes, and gives their tables back as text. */
public abstract class Reads {
    @TempDir
    public Path folder;

    protected final Database database = DuckDb.open(1L << 28);
    protected final List<String> stages = new ArrayList<>();

    @AfterEach
    void closeDatabase() {
        database.close();
    }

    /** {@code options} are pairs of an option's id and its value. */
    protected Table open(Object location, String... options) {
        ReadOptions reading = ReadOptions.NONE;
        for (int at = 0; at < options.length; at += 2) {
            reading = reading.with(
                    ReadOption.valueOf(options[at].toUpperCase(Locale.ROOT).replace('-', '_')), options[at + 1]);
        }
        return new Catalog(database)
                .open("t", FileSet.at(new Location(location.toString())), reading, new WorkHandle(), stages::add);
    }

    protected Path write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    protected Path write(String name, byte[] bytes) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    protected static byte[] gzip(byte[] bytes) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream packer = new GZIPOutputStream(packed)) {
            packer.write(bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return packed.toByteArray();
    }

    /** A line of names and types, then a line for each row, with | between cells and ∅ for NULL. */
    protected List<String> lines(Table table) {
        Query texts = Query.from(table.name())
                .withOutputs(table.columns().stream()
                        .map(column -> new Query.Output(column.name(), column.asText(Sql.column(column.name()))))
                        .toList());
        try (Session session = database.connect();
                Batch rows = session.query(texts, new WorkHandle())) {
            assertThat(table.rows()).isEqualTo(rows.rowCount());
            return Stream.concat(
                            Stream.of(table.columns().stream()
                                    .map(column -> column.name() + " " + column.type())
                                    .collect(Collectors.joining("|"))),
                            IntStream.range(0, rows.rowCount())
                                    .mapToObj(row -> rows.columnNames().stream()
                                            .map(name -> rows.text(name, row).orElse("∅"))
                                            .collect(Collectors.joining("|"))))
                    .toList();
        }
    }

    protected static String notes(Table table) {
        return String.join("\n", table.notes());
    }
}
