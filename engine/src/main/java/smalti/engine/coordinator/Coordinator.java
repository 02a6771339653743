package smalti.engine.coordinator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import smalti.engine.api.Internal;
import smalti.engine.db.Batch;
import smalti.engine.db.Database;
import smalti.engine.preagg.Centring;
import smalti.engine.preagg.PreAggregation;
import smalti.engine.preagg.TableStore;
import smalti.engine.scan.CodeStore;
import smalti.engine.selection.Clause;
import smalti.engine.selection.ClauseSet;
import smalti.engine.selection.Identity;
import smalti.engine.selection.Param;
import smalti.engine.selection.Resolution;
import smalti.engine.selection.Selection;
import smalti.engine.sql.Query;
import smalti.engine.sql.SqlWriter;
import smalti.engine.table.CacheFolder;
import smalti.engine.table.Catalog;
import smalti.engine.table.Fingerprint;

/**
 * Answers clients' views, and answers them again when a selection, a param or the data changes. Its methods may be
 * called from any thread, and only {@link #close} waits.
 */
public final class Coordinator implements AutoCloseable {
    private static final int WORKERS = 3;

    /** The feeds that one selection filters, and the state of it that was last taken up. */
    private static final class Group {
        final List<Feed> feeds = new ArrayList<>();

        @Nullable
        ClauseSet seen;

        /** What was last activated, until it is warmed up for. */
        @Nullable
        Clause example;
    }

    private final ThreadPoolExecutor owner = newOwnerThread();
    private final Selection unfiltered = new Selection(Resolution.INTERSECT);
    private final List<Consumer<Report>> reportListeners = new CopyOnWriteArrayList<>();
    private final AtomicBoolean isRefreshDue = new AtomicBoolean();

    private final AtomicBoolean isClosed = new AtomicBoolean();
    private final Param<Settings> settings;
    private final WorkerPool pool;
    private final Feed.Services services;
    private volatile Activity activity = new Activity(0, 0, false);

    // The rest belongs to the owner thread.
    private final Map<Selection, Group> groups = new LinkedHashMap<>();
    private final List<CompletableFuture<@Nullable Void>> awaitingRest = new ArrayList<>();
    private final WarmUp warmUp = new WarmUp();
    private long generation;
    private int holds;

    @Internal
    public Coordinator(Database database, Catalog catalog, Settings settings) {
        Consumer<Report> reports = report -> reportListeners.forEach(listener -> listener.accept(report));
        this.settings = new Param<>(settings);
        Centring centring = new Centring(catalog);
        TableStore store = new TableStore(catalog, centring, CacheFolder.tablesLimit());
        CodeStore codes = new CodeStore(settings.memory().codes());
        Runner runner = new Runner(catalog, centring, codes, database.allocator());
        this.pool = new WorkerPool(database, WORKERS, owner);
        this.services = new Feed.Services(
                catalog,
                this.settings,
                new Fetcher(pool, runner, owner, this.settings),
                new PreAggregates(
                        this.settings, new Build.Stores(store, codes), pool, owner, reports, this::refreshSoon),
                database.allocator(),
                reports,
                this::refreshSoon);
        // The active clauses may now want other pre-aggregations.
        this.settings.addListener(() -> owner.execute(() -> {
            groups.values().forEach(group -> group.seen = null);
            refreshSoon();
        }));
    }

    /** A client that no selection filters. */
    public Client connect(String name) {
        return connect(name, unfiltered);
    }

    /** A client that lives as long as the coordinator, and is answered once it has a view. */
    public Client connect(String name, Selection filterBy) {
        Client client = new Client(new Identity(name), this::refreshSoon);
        owner.execute(() -> {
            groups.computeIfAbsent(filterBy, this::follow).feeds.add(new Feed(client, services));
            // The client may have been given its view before this ran.
            refreshSoon();
        });
        return client;
    }

    /** Takes up all that these changes ask for at once, so that views over one table can share a pass. */
    public void together(Runnable changes) {
        owner.execute(() -> holds++);
        try {
            changes.run();
        } finally {
            owner.execute(() -> {
                holds--;
                refreshSoon();
            });
        }
    }

    /** The listener runs on the coordinator's thread, and must be quick. */
    public void onReport(Consumer<Report> listener) {
        reportListeners.add(listener);
    }

    /** Completes once all that was asked before this call is answered and built, or the coordinator is closed. */
    public CompletableFuture<@Nullable Void> settled() {
        CompletableFuture<@Nullable Void> rest = new CompletableFuture<>();
        owner.execute(() -> {
            awaitingRest.add(rest);
            takeStock();
        });
        if (isClosed.get()) {
            rest.complete(null);
        }
        return rest;
    }

    /**
     * Runs a query that a view may soon ask into the result cache, at the lowest priority. The result says whether it is
     * there: not if prefetching or the cache is off, nor if it failed, which only a view that does ask will hear of.
     */
    public CompletableFuture<Boolean> prefetch(Query query) {
        CompletableFuture<Boolean> isCached = new CompletableFuture<>();
        long start = System.nanoTime();
        Fetcher.Waiter waiter = new Fetcher.Waiter() {
            @Override
            public void accept(Batch rows, Optional<Query> ran) {
                services.reports()
                        .accept(new Report(
                                Report.Kind.PREFETCH,
                                "(prefetch)",
                                generation,
                                Route.DIRECT,
                                Report.millisSince(start),
                                rows.rowCount(),
                                ran.map(SqlWriter::write)));
                isCached.complete(true);
            }

            @Override
            public void fail(Throwable failure) {
                isCached.complete(false);
            }
        };
        owner.execute(() -> {
            Fetcher.Key key = new Fetcher.Key(query, services.catalog().fingerprintOfAll());
            boolean isThere = services.fetcher().cached(key).isPresent();
            if (isThere
                    || isClosed.get()
                    || !settings.get().prefetches()
                    || !settings.get().cachesResults()) {
                isCached.complete(isThere);
            } else {
                services.fetcher().prefetch(key, waiter);
            }
        });
        if (isClosed.get()) {
            isCached.complete(false);
        }
        return isCached;
    }

    /** Setting it takes effect from the next request. */
    public Param<Settings> settings() {
        return settings;
    }

    /** The cubes and tables that are ready. */
    public List<Holding> holdings() {
        return services.preAggregates().holdings();
    }

    /** Lets go of the cubes and tables in memory, so that they are built again when they are next wanted. */
    public void dropHoldings() {
        owner.execute(services.preAggregates()::dropAll);
    }

    public Activity activity() {
        return activity;
    }

    /** How far the running queries have come, from 0 to 1, or NaN where that is unknown. */
    public double progress() {
        return pool.progress();
    }

    /** Cancels all work and frees the caches. Not to be called from a view or a listener. */
    @Override
    public void close() {
        if (isClosed.getAndSet(true)) {
            return;
        }
        CompletableFuture.runAsync(() -> feeds().forEach(Feed::stop), owner).join();
        pool.close();
        CompletableFuture.runAsync(services.fetcher()::close, owner)
                .thenRunAsync(services.preAggregates()::closeCubes, owner)
                .join();
        owner.execute(this::takeStock);
        owner.shutdown();
    }

    private Group follow(Selection selection) {
        Group group = new Group();
        selection.onUpdate(this::refreshSoon);
        selection.onActivate(example -> owner.execute(() -> {
            group.example = example;
            prepare(selection, requests(group, selection.clauses().with(example)));
            takeStock();
        }));
        return group;
    }

    /** However many changes come before the owner gets to it, they make one round, on the newest state. */
    private void refreshSoon() {
        if (!isRefreshDue.getAndSet(true)) {
            owner.execute(this::refresh);
        }
    }

    private void refresh() {
        isRefreshDue.set(false);
        if (isClosed.get() || holds > 0) {
            return;
        }
        generation = Report.nextGeneration();
        Feed.Round round = new Feed.Round(generation, System.nanoTime());
        Fingerprint everything = services.catalog().fingerprintOfAll();
        groups.forEach((selection, group) -> {
            ClauseSet clauses = selection.clauses();
            Map<Feed, Request> requests = requests(group, clauses, everything);
            boolean isServed = true;
            for (Map.Entry<Feed, Request> entry : requests.entrySet()) {
                isServed &= entry.getKey().update(entry.getValue(), round);
            }
            if (!isServed && !clauses.equals(group.seen)) {
                prepare(selection, requests);
            }
            group.seen = clauses;
        });
        services.fetcher().flush();
        if (!services.preAggregates().isBuilding()) {
            groups.forEach(this::warmUp);
        }
        takeStock();
    }

    private void warmUp(Selection selection, Group group) {
        Clause example = group.example;
        if (example != null && owner.getQueue().isEmpty()) {
            group.example = null;
            warmUp.run(example, clause -> rehearse(group, selection.clauses().with(clause)), owner.getQueue()::isEmpty);
        }
    }

    /** Returns whether any cube answered. */
    private boolean rehearse(Group group, ClauseSet clauses) {
        boolean isAnswered = false;
        for (Map.Entry<Feed, Request> entry : requests(group, clauses).entrySet()) {
            isAnswered |= entry.getKey().rehearse(entry.getValue());
        }
        return isAnswered;
    }

    private Map<Feed, Request> requests(Group group, ClauseSet clauses) {
        return requests(group, clauses, services.catalog().fingerprintOfAll());
    }

    private static Map<Feed, Request> requests(Group group, ClauseSet clauses, Fingerprint everything) {
        Map<Feed, Request> requests = new LinkedHashMap<>();
        for (Feed feed : group.feeds) {
            feed.request(clauses, everything).ifPresent(request -> requests.put(feed, request));
        }
        return requests;
    }

    private void prepare(Selection selection, Map<Feed, Request> requests) {
        Map<PreAggregation, Build.Wish> wanted = new LinkedHashMap<>();
        requests.forEach((feed, request) -> request.rollUp()
                .filter(unused -> request.active().isPresent())
                .ifPresent(rollUp -> wanted.merge(
                        rollUp.plan(),
                        new Build.Wish(
                                feed.name(),
                                rollUp.bareOutputs().isPresent(),
                                rollUp.bareOutputs().isEmpty()),
                        Build.Wish::and)));
        services.preAggregates().prepare(selection, wanted, generation);
    }

    private void takeStock() {
        List<Feed> feeds = feeds();
        int waiting = (int) feeds.stream().filter(Feed::isWaiting).count();
        activity = new Activity(waiting, feeds.size(), services.preAggregates().isBuilding());
        if (isClosed.get() || (activity.isIdle() && !isRefreshDue.get() && holds == 0)) {
            awaitingRest.forEach(rest -> rest.complete(null));
            awaitingRest.clear();
        }
    }

    private List<Feed> feeds() {
        return groups.values().stream().flatMap(group -> group.feeds.stream()).toList();
    }

    /** What is posted after closing is dropped, since selections may outlive their coordinator. */
    private static ThreadPoolExecutor newOwnerThread() {
        ThreadFactory daemon = work -> {
            Thread thread = new Thread(work, "smalti-coordinator");
            thread.setDaemon(true);
            return thread;
        };
        return new ThreadPoolExecutor(
                1, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), daemon, new ThreadPoolExecutor.DiscardPolicy());
    }
}
