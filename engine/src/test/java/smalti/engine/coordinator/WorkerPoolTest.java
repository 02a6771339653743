package smalti.engine.coordinator;

import static org.assertj.core.api.Assertions.assertThat;
import static smalti.engine.coordinator.GatedDatabase.await;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import smalti.engine.db.Database;
import smalti.engine.db.DuckDb;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;

class WorkerPoolTest {
    private final Database database = DuckDb.open(1L << 28);
    private final List<String> started = new CopyOnWriteArrayList<>();
    private final AtomicBoolean isOpen = new AtomicBoolean();

    @AfterEach
    void close() {
        database.close();
    }

    private void submit(WorkerPool pool, Priority priority, String name) {
        Function<Session, String> work = session -> {
            started.add(name);
            await(isOpen::get);
            return name;
        };
        pool.submit(priority, new WorkHandle(), work, done -> {}, failure -> {});
    }

    @Test
    void visibleWorkStartsFirstAndEqualsKeepTheirOrder() {
        try (WorkerPool pool = new WorkerPool(database, 1, Runnable::run)) {
            submit(pool, Priority.VISIBLE, "running");
            await(() -> started.size() == 1);
            submit(pool, Priority.PRE_AGGREGATION, "build");
            submit(pool, Priority.VISIBLE, "first");
            submit(pool, Priority.VISIBLE, "second");
            isOpen.set(true);
            await(() -> started.size() == 4);
        }
        assertThat(started).containsExactly("running", "first", "second", "build");
    }

    @Test
    void backgroundWorkLeavesAWorkerFree() {
        try (WorkerPool pool = new WorkerPool(database, 2, Runnable::run)) {
            submit(pool, Priority.PRE_AGGREGATION, "build");
            submit(pool, Priority.PRE_AGGREGATION, "next build");
            await(() -> !started.isEmpty());
            LockSupport.parkNanos(50_000_000);
            submit(pool, Priority.VISIBLE, "visible");
            await(() -> started.size() == 2);
            List<String> whileBlocked = List.copyOf(started);
            isOpen.set(true);
            assertThat(whileBlocked).containsExactly("build", "visible");
        }
    }
}
