package smalti.demos.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.VectorUnloader;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Schema;
import smalti.engine.db.Database;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.table.TableWriter;

/**
 * A source's rows in blocks, which a pool fills a little ahead of the reader. Each block has dice of its own, so the
 * rows do not depend on the number of threads. Thread-safe: the database reads it from any of its threads.
 */
final class BlockStream extends ArrowReader {
    /** Part of what a seed means: another size gives other rows. */
    static final int BLOCK_ROWS = 30_720;

    private final RowSource source;
    private final long rows;
    private final long seed;
    private final int lookahead;
    private final ExecutorService pool;
    private final Queue<CompletableFuture<VectorSchemaRoot>> coming = new ArrayDeque<>();
    private final AtomicLong rowsRead = new AtomicLong();
    private long rowsOrdered;

    BlockStream(BufferAllocator allocator, RowSource source, long rows, long seed, int threads) {
        super(allocator);
        this.source = source;
        this.rows = rows;
        this.seed = seed;
        lookahead = 2 * threads + 2;
        pool = Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(task, "smalti-generate");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Writes the rows to a file as one step of {@code handle}. */
    static void write(
            Database database, RowSource source, long rows, long seed, String note, Path file, WorkHandle handle) {
        int threads = Runtime.getRuntime().availableProcessors();
        try (BlockStream stream = new BlockStream(database.allocator(), source, rows, seed, threads)) {
            // The database cannot tell how long a stream is, so its own step is kept off the caller's handle.
            WorkHandle writing = new WorkHandle();
            handle.begin(new Writing(stream, writing));
            try {
                TableWriter.writeSynthetic(database, stream, note, file, writing);
            } finally {
                handle.end();
            }
        } catch (IOException failure) {
            throw SmaltiException.of("cannot write " + file, failure);
        }
    }

    private record Writing(BlockStream stream, WorkHandle writing) implements WorkHandle.Step {
        @Override
        public double progress() {
            return (double) stream.rowsRead.get() / stream.rows;
        }

        @Override
        public void interrupt() {
            if (!writing.isCancelled()) {
                writing.cancel();
            }
        }
    }

    @Override
    public synchronized boolean loadNextBatch() throws IOException {
        prepareLoadNextBatch();
        while (coming.size() < lookahead && rowsOrdered < rows) {
            long first = rowsOrdered;
            int count = (int) Math.min(BLOCK_ROWS, rows - first);
            coming.add(CompletableFuture.supplyAsync(() -> block(first / BLOCK_ROWS, count), pool));
            rowsOrdered += count;
        }
        if (coming.isEmpty()) {
            return false;
        }
        try (VectorSchemaRoot block = coming.remove().join()) {
            loadRecordBatch(new VectorUnloader(block).getRecordBatch());
            rowsRead.addAndGet(block.getRowCount());
            return true;
        } catch (CompletionException failure) {
            throw new IOException(SmaltiException.describe(failure), failure);
        }
    }

    private VectorSchemaRoot block(long number, int count) {
        VectorSchemaRoot block = VectorSchemaRoot.create(source.schema(), allocator);
        try {
            for (FieldVector column : block.getFieldVectors()) {
                column.setInitialCapacity(count);
                column.allocateNew();
            }
            source.startingAt(number * BLOCK_ROWS).fill(block, count, new Dice(seed, number));
            block.setRowCount(count);
            return block;
        } catch (RuntimeException failure) {
            block.close();
            throw failure;
        }
    }

    @Override
    public long bytesRead() {
        return 0;
    }

    @Override
    protected Schema readSchema() {
        return source.schema();
    }

    /** Waits for the blocks that were ordered and never read, since their memory is not the garbage collector's. */
    @Override
    protected synchronized void closeReadSource() {
        pool.shutdown();
        while (!coming.isEmpty()) {
            coming.remove()
                    .thenAccept(VectorSchemaRoot::close)
                    .exceptionally(freedAlready -> null)
                    .join();
        }
    }
}
