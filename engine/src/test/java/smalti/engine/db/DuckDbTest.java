package smalti.engine.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import smalti.engine.Fixtures;
import smalti.engine.error.SmaltiException;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;

class DuckDbTest {
    private final Database database = DuckDb.open(1L << 28);
    private final Session session = database.connect();

    /** Closing the database fails if any Arrow memory was leaked. */
    @AfterEach
    void close() {
        session.close();
        database.close();
    }

    private static Query range(long rows) {
        return Query.from(new Relation.Function("range", Sql.whole(rows), Map.of()));
    }

    @Test
    void aResultOfManyPartsComesAsOneBatch() {
        Query query =
                range(100_000).select("n", Sql.column("range")).select("hex", Sql.call("hex", Sql.column("range")));
        try (Batch batch = session.query(query, new WorkHandle())) {
            assertThat(batch.rowCount()).isEqualTo(100_000);
            assertThat(IntStream.range(0, 100_000)
                            .mapToDouble(batch.numbers("n"))
                            .sum())
                    .isEqualTo(4_999_950_000.0);
            assertThat(batch.column("hex").getObject(99_999)).hasToString("1869F");
        }
    }

    @Test
    void anEmptyResultKeepsItsColumns() {
        try (Batch batch = session.query(range(0), new WorkHandle())) {
            assertThat(batch.column("range").getValueCount()).isZero();
        }
    }

    @Test
    void cancellingStopsTheDatabaseAndLeavesTheSessionUsable() throws Exception {
        for (int delay : new int[] {0, 1, 2, 5, 200}) {
            WorkHandle handle = new WorkHandle();
            CompletableFuture<Batch> running = CompletableFuture.supplyAsync(
                    () -> session.query(Fixtures.endlessQuery(), handle), work -> new Thread(work).start());
            Thread.sleep(delay);
            handle.cancel();
            assertThatThrownBy(running::join).hasCauseInstanceOf(CancellationException.class);
        }
        try (Batch batch = session.query(range(3), new WorkHandle())) {
            assertThat(batch.rowCount()).isEqualTo(3);
        }
    }

    @Test
    void cancellingStopsAScanThatIsWaitingForRows() {
        WorkHandle handle = new WorkHandle();
        Expr root = Sql.call("sqrt", Sql.column("range"));
        Query earlyRowsOnly = range(1L << 50).where(Operator.LESS.of(root, Sql.real(2000)));
        AtomicLong seen = new AtomicLong();
        assertThatThrownBy(() -> session.scan(earlyRowsOnly, handle, part -> {
                    if (seen.getAndAdd(part.rowCount()) == 0) {
                        CompletableFuture.delayedExecutor(300, TimeUnit.MILLISECONDS)
                                .execute(handle::cancel);
                    }
                }))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void aFailureLateInAScanIsNotTakenForItsEnd() {
        Query overflowing = range(5_000_000)
                .select("n", Sql.cast(Operator.TIMES.of(Sql.column("range"), Sql.whole(500)), SqlType.INTEGER));
        assertThatThrownBy(() -> session.scan(overflowing, new WorkHandle(), part -> {}))
                .isInstanceOf(SmaltiException.class)
                .hasMessageContaining("out of range");
    }

    @Test
    void aRunningQueryReportsProgress() throws Exception {
        WorkHandle handle = new WorkHandle();
        CompletableFuture<Batch> running = CompletableFuture.supplyAsync(
                () -> session.query(Fixtures.endlessQuery(), handle), work -> new Thread(work).start());
        while (Double.isNaN(handle.progress())) {
            Thread.sleep(10);
        }
        assertThat(handle.progress()).isBetween(0.0, 0.5);
        handle.cancel();
        assertThatThrownBy(running::join).hasCauseInstanceOf(CancellationException.class);
    }

    @Test
    void anErrorIsOneLineWithoutOurSql() {
        assertThatThrownBy(() -> session.query(Query.from("absent"), new WorkHandle()))
                .hasMessageContaining("absent")
                .hasMessageNotContainingAny("\n", "SELECT");
    }

    @Test
    void aFailureBeforeTheFirstRowKeepsItsCause() {
        Expr notANumber = Sql.cast(Sql.call("concat", Sql.text("x"), Sql.column("range")), SqlType.INTEGER);
        assertThatThrownBy(
                        () -> session.query(range(9).select("n", Sql.aggregate("max", notANumber)), new WorkHandle()))
                .hasMessageContaining("Could not convert string 'x0'");
    }
}
