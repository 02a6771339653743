package smalti.engine.preagg;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import smalti.engine.Fixtures;
import smalti.engine.db.Batch;
import smalti.engine.db.Database;
import smalti.engine.db.DuckDb;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.scale.Bins;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Sql;
import smalti.engine.table.Catalog;

class TableStoreTest {
    @TempDir
    Path folder;

    private final List<AutoCloseable> opened = new ArrayList<>();

    /** One running instance, with a database of its own. */
    private record Instance(Session session, Catalog catalog, TableStore store) {
        PreAggregatedTable obtain(int bins) {
            Relation table = new Relation.Named("t");
            List<Expr> axis = List.of(Sql.bin(Sql.column("x"), Bins.linear(0, 100, bins)));
            PreAggregation plan = new PreAggregation(
                    table, Sql.TRUE, List.of(), List.of(Sql.count()), axis, catalog.fingerprint(table));
            return store.obtain(session, plan, true, new WorkHandle());
        }

        double total(PreAggregatedTable table) {
            Query sum = Query.from(table.relation()).select("n", Sql.aggregate("sum", Sql.column("part0")));
            try (Batch rows = session.query(sum, new WorkHandle())) {
                return rows.numbers("n").applyAsDouble(0);
            }
        }
    }

    @BeforeEach
    void write() {
        Fixtures.parquet(folder.resolve("t"), "SELECT range x FROM range(100)");
    }

    private Instance start(long limit) {
        Database database = DuckDb.open(1L << 28);
        Catalog catalog = new Catalog(database);
        catalog.open("t", folder.resolve("t"), new WorkHandle());
        Session session = database.connect();
        opened.addAll(List.of(session, database));
        return new Instance(session, catalog, new TableStore(catalog, new Centring(catalog), limit));
    }

    @AfterEach
    void close() throws Exception {
        for (AutoCloseable one : opened) {
            one.close();
        }
        opened.clear();
    }

    @Test
    void theNextRunFindsTheTableUntilTheSourceChanges() {
        assertThat(start(1L << 30).obtain(10).creation()).isPresent();
        assertThat(start(1L << 30).obtain(10).creation()).isEmpty();
        Fixtures.parquet(folder.resolve("t"), "SELECT range x FROM range(50)");
        Instance third = start(1L << 30);
        assertThat(third.total(third.obtain(10))).isEqualTo(50);
    }

    @Test
    void aDamagedTableIsBuiltAgain() throws Exception {
        Path file = start(1L << 30).obtain(10).file().orElseThrow();
        close();
        Files.writeString(file, "damaged");
        Instance next = start(1L << 30);
        PreAggregatedTable table = next.obtain(10);
        assertThat(table.file()).contains(file);
        assertThat(next.total(table)).isEqualTo(100);
    }

    @Test
    void theTableUsedLongestAgoGoesFirstEvenWhileAnotherInstanceReadsIt() {
        Instance first = start(1L << 30);
        PreAggregatedTable kept = first.obtain(10);
        PreAggregatedTable dropped = first.obtain(11);
        Instance second = start(kept.bytes() * 5 / 2);
        LockSupport.parkNanos(20_000_000);
        second.obtain(10);
        second.obtain(12);
        assertThat(kept.file().orElseThrow()).exists();
        assertThat(dropped.file().orElseThrow()).doesNotExist();
        assertThat(first.total(dropped)).isEqualTo(100);
    }

    @Test
    void instancesThatBuildTheSameTablesAtOnceBothGetThem() {
        List<CompletableFuture<List<Double>>> runs = Stream.of(start(1L << 30), start(1L << 30))
                .map(instance -> CompletableFuture.supplyAsync(
                        () -> IntStream.range(2, 10)
                                .mapToObj(bins -> instance.total(instance.obtain(bins)))
                                .toList(),
                        work -> new Thread(work).start()))
                .toList();
        assertThat(runs).allSatisfy(run -> assertThat(run.join()).hasSize(8).containsOnly(100.0));
    }
}
