package smalti.engine.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import smalti.engine.Fixtures;
import smalti.engine.db.Batch;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.rows.ReadOptions;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;

class FileSetTest extends Reads {
    private Path parquet(String name, String query) {
        return Fixtures.parquet(write(name, ""), query);
    }

    @Test
    void aFolderOrAPatternIsOneTableInOrderOfName() {
        parquet("all [1]/b.parquet", "SELECT 2 x");
        parquet("all [1]/a.parquet", "SELECT 1 x");
        parquet("all [1]/old/c.parquet", "SELECT 3 x");
        write("all [1]/_SUCCESS", "");
        write("all [1]/README", "hello");
        Table table = open(folder.resolve("all [1]"));

        assertThat(lines(table)).containsExactly("x INTEGER", "1", "2", "3");
        assertThat(table.notes()).containsExactly("passed over \"README\"");
        assertThat(open(folder + "/all [1]/*.parquet").rows()).isEqualTo(2);
        assertThat(open(folder + "/**/[ac].parquet").rows()).isEqualTo(2);
        assertThatThrownBy(() -> open(folder + "/*.parquet")).hasMessageStartingWith("no file matches");
    }

    @Test
    void partitionsBecomeColumns() {
        parquet("t/year=2015/a.parquet", "SELECT 1 x");
        parquet("t/year=2016/a.parquet", "SELECT 2 x");

        assertThat(lines(open(folder.resolve("t")))).containsExactly("x INTEGER|year BIGINT", "1|2015", "2|2016");
    }

    @Test
    void aLaterFileIsNotSqueezedIntoTheFirstOnesTypes() {
        parquet("t/a.parquet", "SELECT 1 x, 1 y");
        parquet("t/b.parquet", "SELECT 3 fee, 2 y, 2.5::DOUBLE x");
        Table table = open(folder.resolve("t"));

        assertThat(lines(table)).containsExactly("x DOUBLE|y INTEGER|fee INTEGER", "1.0|1|∅", "2.5|2|3");
        assertThat(notes(table)).contains("\"x\" is INTEGER or DOUBLE", "no values of \"fee\"");
    }

    @Test
    void textFilesAreJoinedTooAndABlankColumnTakesTheOthersType() {
        write("t/a.csv", "x,y\n1,\n2\n");
        write("t/b.csv.gz", gzip("Y,X\n0.5,3\n".getBytes(StandardCharsets.UTF_8)));
        Table table = open(folder.resolve("t"));

        assertThat(lines(table)).containsExactly("x BIGINT|y DOUBLE", "1|∅", "3|0.5");
        assertThat(notes(table)).contains("a.csv: left out 1 row");
    }

    @Test
    void unrelatedFilesAreNotJoined() {
        parquet("t/a.parquet", "SELECT 1 x");
        parquet("t/b.parquet", "SELECT 1 y");

        assertThatThrownBy(() -> open(folder.resolve("t"))).hasMessageContaining("have different columns");
    }

    @Test
    void aLargeFileIsConvertedOnceAndAgainWhenItChanges() throws IOException {
        String rows = "1234567.5,abcdefghijklmnopqrstuvwxyz\n".repeat(120_000);
        Path file = write("t.csv", "x,y\n[m],\n" + rows + "cut");
        long before = converted();
        Table first = open(file);
        Table second = open(file);

        assertThat(stages).containsExactly("converting t.csv from CSV, which is done once");
        assertThat(second.notes()).hasSize(2).isEqualTo(first.notes());
        assertThat(second.meaning(second.column("x")).unit()).isEqualTo("m");
        assertThat(lines(open(write("t.csv", "x,y\n" + rows + "2,b\n")))).endsWith("2.0|b");
        assertThat(converted()).isEqualTo(before + 1);
    }

    @Test
    void aCancelledConversionLeavesNothing() throws IOException {
        FileSet files = FileSet.at(Location.of(write("t.csv", "x\n" + "1234567.5\n".repeat(500_000))));
        WorkHandle handle = new WorkHandle();
        long before = converted();

        assertThatThrownBy(() -> new Catalog(database)
                        .open(
                                "t",
                                files,
                                ReadOptions.NONE,
                                handle,
                                stage -> CompletableFuture.delayedExecutor(30, TimeUnit.MILLISECONDS)
                                        .execute(handle::cancel)))
                .isInstanceOf(CancellationException.class);
        assertThat(converted()).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(ints = {200_000, 8_100_000})
    void aSampleIsTheSameEachTimeAndReachesBothEnds(int rows) {
        Query sample = open(parquet("t.parquet", "SELECT range::INTEGER x FROM range(" + rows + ")"))
                .sample(4800)
                .select("n", Sql.count())
                .select("lo", Sql.aggregate("min", Sql.column("x")))
                .select("hi", Sql.aggregate("max", Sql.column("x")));
        try (Session session = database.connect();
                Batch one = session.query(sample, new WorkHandle());
                Batch other = session.query(sample, new WorkHandle())) {
            assertThat(Fixtures.rows(one, "n", "lo", "hi")).isEqualTo(Fixtures.rows(other, "n", "lo", "hi"));
            assertThat(one.numbers("n").applyAsDouble(0)).isBetween(4400.0, 5200.0);
            assertThat(one.numbers("hi").applyAsDouble(0) - one.numbers("lo").applyAsDouble(0))
                    .isGreaterThan(0.99 * rows);
        }
    }

    private static long converted() throws IOException {
        return CacheFolder.files().stream()
                .filter(file -> file.getParent().endsWith("converted"))
                .count();
    }
}
