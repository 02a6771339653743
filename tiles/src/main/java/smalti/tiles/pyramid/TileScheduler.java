package smalti.tiles.pyramid;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smalti.engine.api.Internal;
import smalti.engine.coordinator.Report;
import smalti.engine.coordinator.Route;
import smalti.engine.db.Threads;
import smalti.engine.memory.LruCache;

/**
 * Reads the tiles that its feeds want, what is visible first, and keeps them in a cache bounded in bytes. There is no
 * queue to go stale: a free thread picks from what is wanted now, and a read that nobody wants is cancelled.
 * Thread-safe; only {@link #close} waits.
 */
public final class TileScheduler implements AutoCloseable {
    private static final int THREADS = 3;

    /** A failed tile is read again when it comes back into view, up to this many times in all. */
    private static final int MOST_ATTEMPTS = 3;

    private record Waiter(boolean includesPrefetch, CompletableFuture<@Nullable Void> rest) {}

    private final TileSettings settings;
    private final Preparer preparer = new Preparer(() -> settled().join(), this::replacePreviews);
    private final List<Consumer<Report>> reportListeners = new CopyOnWriteArrayList<>();
    private final List<Thread> threads = new ArrayList<>();
    private final LruCache<TileKey, Tile> cache;
    private final Set<TileKey> previews = new HashSet<>();
    private final List<Demand> demands = new ArrayList<>();
    private final List<Read> running = new ArrayList<>();
    private final List<Waiter> waiters = new ArrayList<>();
    private final List<TileFeed> feeds = new ArrayList<>();
    private boolean isPrefetching;
    private boolean isClosed;

    public TileScheduler(TileSettings settings) {
        this.settings = settings;
        this.isPrefetching = settings.prefetches();
        this.cache = new LruCache<>(settings.cacheBytes(), unused -> {});
        for (int number = 1; number <= THREADS; number++) {
            Thread thread = new Thread(this::serve, "smalti-tiles-" + number);
            thread.setDaemon(true);
            threads.add(thread);
        }
        threads.forEach(Thread::start);
    }

    /** {@code onChange} runs, on any thread, when the feed has something new to draw. */
    public synchronized TileFeed connect(String name, Runnable onChange) {
        Demand demand = new Demand(name, onChange);
        demands.add(demand);
        TileFeed feed = new TileFeed(this, demand);
        feeds.add(feed);
        return feed;
    }

    public synchronized boolean isPrefetching() {
        return isPrefetching;
    }

    /** Takes effect at once: running prefetches are cancelled, or those around each view begin. */
    public synchronized void setPrefetching(boolean next) {
        if (next != isPrefetching) {
            isPrefetching = next;
            feeds.forEach(TileFeed::askAgain);
        }
    }

    /** The listener runs on any thread, one call at a time, and must be quick. */
    public void onReport(Consumer<Report> listener) {
        reportListeners.add(listener);
    }

    /** Completes once every visible tile has been read or has failed. */
    public CompletableFuture<@Nullable Void> settled() {
        return await(false);
    }

    /** Completes once nothing is left to prefetch either. */
    public CompletableFuture<@Nullable Void> idle() {
        return await(true);
    }

    public synchronized boolean isWaiting() {
        return demands.stream().anyMatch(demand -> !demand.missing().isEmpty());
    }

    @Internal
    public Preparer preparer() {
        return preparer;
    }

    @Override
    public void close() {
        synchronized (this) {
            isClosed = true;
            running.forEach(read -> read.handle.cancel());
            changed();
        }
        preparer.close();
        Threads.joinAll(threads);
    }

    public TileSettings settings() {
        return settings;
    }

    synchronized Optional<Tile> cached(TileKey key) {
        return cache.get(key);
    }

    synchronized void want(Demand demand, List<TileKey> visible, boolean fetches, List<List<TileKey>> upcoming) {
        boolean isNew = !Set.copyOf(visible).equals(Set.copyOf(demand.visible));
        demand.visible = visible;
        demand.fetches = fetches;
        demand.held.keySet().retainAll(visible);
        for (TileKey key : visible) {
            cache.get(key)
                    .filter(tile -> !(tile instanceof Tile.Failed failed && failed.attempts() < MOST_ATTEMPTS))
                    .ifPresent(tile -> demand.held.putIfAbsent(key, tile));
        }
        demand.upcoming = upcoming.stream()
                .<Set<TileKey>>map(group -> group.stream()
                        .filter(key -> !visible.contains(key) && cache.get(key).isEmpty())
                        .collect(Collectors.toCollection(LinkedHashSet::new)))
                .toList();
        if (isNew) {
            demand.generation = Report.nextGeneration();
            demand.sinceNanos = System.nanoTime();
            if (fetches && !visible.isEmpty() && demand.missing().isEmpty()) {
                report(
                        demand,
                        Report.Kind.ANSWER,
                        Route.CACHE,
                        demand.sinceNanos,
                        demand.held.values(),
                        Optional.empty());
            }
        }
        for (Read read : running) {
            if (read.keys.stream().noneMatch(key -> demands.stream().anyMatch(other -> other.wants(key)))) {
                read.handle.cancel();
            }
        }
        changed();
    }

    private void serve() {
        try {
            for (Read read = take(); read != null; read = take()) {
                finish(read, read.run());
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized @Nullable Read take() throws InterruptedException {
        while (!isClosed) {
            Optional<Read> next = nextVisible().or(this::nextPrefetch);
            if (next.isPresent()) {
                running.add(next.get());
                return next.get();
            }
            wait();
        }
        return null;
    }

    /** A feed whose every read scans a table gets one at a time, so that tiles which go missing meanwhile share the next. */
    private Optional<Read> nextVisible() {
        return demands.stream()
                .filter(demand -> live().noneMatch(read -> read.demand.equals(demand)
                        && !read.isPrefetch
                        && read.source().readsTilesTogether()))
                .flatMap(demand -> read(demand, demand.missing(), false).stream())
                .findFirst();
    }

    /** One at a time, and only when nothing visible is waiting. Scans of a table would hold up its sorted copy. */
    private Optional<Read> nextPrefetch() {
        return live().findAny().isPresent()
                ? Optional.empty()
                : demands.stream()
                        .flatMap(
                                demand -> demand.upcoming.stream().flatMap(group -> read(demand, group, true).stream()))
                        .filter(read -> !read.source().readsTilesTogether() || !preparer.isBusy())
                        .findFirst();
    }

    private Optional<Read> read(Demand demand, Collection<TileKey> wanted, boolean isPrefetch) {
        List<TileKey> free = wanted.stream()
                .filter(key -> live().noneMatch(read -> read.keys.contains(key)))
                .toList();
        return free.isEmpty()
                ? Optional.empty()
                : Optional.of(new Read(demand, free, isPrefetch, settings.isInteractive() && !preparer.hasFailed()));
    }

    private Stream<Read> live() {
        return running.stream().filter(read -> !read.handle.isCancelled());
    }

    private synchronized void finish(Read read, Read.Outcome outcome) {
        running.remove(read);
        boolean wasSeen = false;
        Map<TileKey, Tile> tiles = read.handle.isCancelled() ? Map.of() : outcome.tiles();
        for (Map.Entry<TileKey, Tile> entry : tiles.entrySet()) {
            Tile tile = store(entry.getKey(), entry.getValue());
            for (Demand demand : demands) {
                if (demand.receive(entry.getKey(), tile)) {
                    wasSeen = true;
                    demand.onChange.run();
                }
            }
        }
        if (tiles.values().stream().anyMatch(Tile.Ready.class::isInstance)) {
            Report.Kind kind = wasSeen ? Report.Kind.ANSWER : Report.Kind.PREFETCH;
            report(
                    read.demand,
                    kind,
                    Route.TILE,
                    wasSeen ? read.demand.sinceNanos : read.startNanos,
                    tiles.values(),
                    outcome.sql());
        }
        changed();
    }

    private Tile store(TileKey key, Tile read) {
        Tile tile = read instanceof Tile.Failed now && cache.get(key).orElse(null) instanceof Tile.Failed before
                ? new Tile.Failed(now.cause(), before.attempts() + 1)
                : read;
        cache.put(key, tile, tile.bytes());
        if (tile instanceof Tile.Ready ready && ready.isPreview()) {
            previews.add(key);
        }
        return tile;
    }

    /** A preparation has ended, so exact tiles are within reach. Reads that might still bring previews start again. */
    private synchronized void replacePreviews() {
        previews.forEach(cache::remove);
        demands.forEach(demand -> demand.held.keySet().removeAll(previews));
        previews.clear();
        running.stream().filter(read -> read.mayPreview).forEach(read -> read.handle.cancel());
        changed();
    }

    private void report(
            Demand demand, Report.Kind kind, Route route, long start, Collection<Tile> tiles, Optional<String> sql) {
        long cells = tiles.stream().mapToLong(Tile::cells).sum();
        Report report = new Report(kind, demand.name, demand.generation, route, Report.millisSince(start), cells, sql);
        reportListeners.forEach(listener -> listener.accept(report));
    }

    private synchronized CompletableFuture<@Nullable Void> await(boolean includesPrefetch) {
        Waiter waiter = new Waiter(includesPrefetch, new CompletableFuture<>());
        waiters.add(waiter);
        releaseWaiters();
        return waiter.rest();
    }

    private void changed() {
        releaseWaiters();
        notifyAll();
    }

    private void releaseWaiters() {
        if (!waiters.isEmpty() && (isClosed || !isWaiting())) {
            boolean isIdle = isClosed
                    || demands.stream()
                            .flatMap(demand -> demand.upcoming.stream())
                            .allMatch(Set::isEmpty);
            waiters.removeIf(waiter ->
                    (isIdle || !waiter.includesPrefetch()) && waiter.rest().complete(null));
        }
    }
}
