package smalti.engine.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import smalti.engine.Fixtures;
import smalti.engine.db.Batch;
import smalti.engine.db.ColumnInfo;
import smalti.engine.db.Database;
import smalti.engine.db.DuckDb;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;

class CatalogTest {
    @TempDir
    Path folder;

    private final Database database = DuckDb.open(1L << 28);
    private final Catalog catalog = new Catalog(database);

    @AfterEach
    void close() {
        database.close();
    }

    private Table open(Path file) {
        return catalog.open("t", file, new WorkHandle());
    }

    private List<List<Object>> rows(String... columns) {
        try (Session session = database.connect();
                Batch batch = session.query(Query.from("t"), new WorkHandle())) {
            return Fixtures.rows(batch, columns);
        }
    }

    @Test
    void wildcardsAndQuotesInAFileNameAreJustLetters() {
        Fixtures.parquet(folder.resolve("it's 1a.parquet"), "SELECT 1 x");
        open(Fixtures.parquet(folder.resolve("it's [1]*.parquet"), "SELECT 2 x"));
        assertThat(rows("x")).containsExactly(List.of(2));
    }

    @Test
    void aFolderNamedLikeAPartitionChangesNoColumn() throws IOException {
        open(Fixtures.parquet(Files.createDirectory(folder.resolve("x=7")).resolve("t.parquet"), "SELECT 1 x"));
        assertThat(rows("x")).containsExactly(List.of(1));
    }

    @Test
    void aColumnIsFoundInAnyCaseAndAMisspeltOneGetsAHint() {
        Table table = open(Fixtures.parquet(folder.resolve("t.parquet"), "SELECT 1.5::FLOAT parallax, 'a' AS name"));
        assertThat(table.column("PARALLAX")).isEqualTo(new ColumnInfo("parallax", "FLOAT"));
        assertThat(table.column("name").isNumeric()).isFalse();
        assertThatThrownBy(() -> table.column("paralax")).hasMessageEndingWith("did you mean \"parallax\"?");
    }

    @Test
    void aCsvColumnIsTypedFromAllItsRows() throws IOException {
        Table table = open(Files.writeString(folder.resolve("t.csv"), "x\n" + "1\n".repeat(50_000) + "1.5\n"));
        assertThat(table.column("x").type()).isEqualTo("DOUBLE");
        assertThat(rows("x")).hasSize(50_001).last().isEqualTo(List.of(1.5));
    }

    @Test
    void replacingAFileChangesItsFingerprint() {
        Path file = Fixtures.parquet(folder.resolve("t.parquet"), "SELECT 1 x");
        open(file);
        Fingerprint before = catalog.fingerprint(new Relation.Named("t"));
        assertThat(catalog.fingerprint(new Relation.Named("T"))).isEqualTo(before);
        Fixtures.parquet(file, "SELECT 2 x");
        assertThat(catalog.fingerprint(new Relation.Named("t"))).isNotEqualTo(before);
    }

    @Test
    void unreadableFilesAreExplained() throws IOException {
        Path whole = Fixtures.parquet(folder.resolve("stars.parquet"), "FROM range(1000)");
        Path cut = Files.write(folder.resolve("cut.parquet"), Arrays.copyOf(Files.readAllBytes(whole), 200));
        assertThatThrownBy(() -> open(folder.resolve("star.parquet")))
                .hasMessageContainingAll("no such file", "did you mean \"stars.parquet\"?");
        assertThatThrownBy(() -> open(Files.createFile(folder.resolve("e.csv"))))
                .hasMessageEndingWith("is empty");
        assertThatThrownBy(() -> open(Files.createDirectory(folder.resolve("none"))))
                .hasMessageContaining("is a folder with no table");
        assertThatThrownBy(() -> open(cut)).hasMessageContaining("cannot read " + cut + " as Parquet: it is cut short");
        assertThatThrownBy(() -> open(Files.writeString(folder.resolve("a.txt"), "hello")))
                .hasMessageContaining("it is text, but its lines make no table");
    }

    @Test
    void aRewriteThatRestoresSizeAndTimeStillChangesTheFingerprint() throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), "x\n4\n");
        FileTime modified = Files.getLastModifiedTime(file);
        Fingerprint before = Fingerprint.of(file);
        LockSupport.parkNanos(20_000_000);
        Files.setLastModifiedTime(Files.writeString(file, "x\n5\n"), modified);
        assertThat(Fingerprint.of(file)).isNotEqualTo(before);
    }
}
