package smalti.engine.rows;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** Hands items in order to a receiver on another thread, so that reading and using rows each get a core. Used by one thread at a time. */
public final class Relay<T> implements AutoCloseable {
    private static final int BATCH = 1024;

    /** Enough for the reader to go on while the database compresses a block. */
    private static final int MOST_WAITING = 32;

    private final Consumer<T> receiver;
    private final ExecutorService worker = Executors.newSingleThreadExecutor(work -> new Thread(work, "smalti-rows"));
    private final Deque<CompletableFuture<?>> waiting = new ArrayDeque<>();
    private List<T> batch = new ArrayList<>();
    private volatile boolean isStopped;

    public Relay(Consumer<T> receiver) {
        this.receiver = receiver;
    }

    /** Throws what the receiver has thrown. */
    public void add(T item) {
        batch.add(item);
        if (batch.size() == BATCH) {
            send(MOST_WAITING);
        }
    }

    /** Waits until every item has been received. */
    public void finish() {
        send(0);
    }

    /** Drops what has not been received, and waits until the receiver is left alone. */
    @Override
    public void close() {
        isStopped = true;
        waiting.forEach(sent -> sent.handle((done, failure) -> true).join());
        worker.shutdown();
    }

    private void send(int mostWaiting) {
        List<T> items = batch;
        batch = new ArrayList<>();
        waiting.add(CompletableFuture.runAsync(
                () -> items.stream().takeWhile(unused -> !isStopped).forEach(receiver), worker));
        try {
            while (waiting.size() > mostWaiting) {
                waiting.remove().join();
            }
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }
}
