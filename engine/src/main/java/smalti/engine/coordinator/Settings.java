package smalti.engine.coordinator;

import smalti.engine.memory.MemoryBudget;

/**
 * Which optimisations the coordinator may use. None of them changes an answer, and all but the memory can be changed
 * while it runs.
 *
 * @param fastest the fastest route allowed
 * @param cachesResults whether results are kept in memory, and pre-aggregated tables on disk
 * @param consolidates whether queries that differ only in their aggregates are run as one
 */
public record Settings(
        Route fastest, boolean cachesResults, boolean consolidates, boolean prefetches, MemoryBudget memory) {
    public Settings {
        if (fastest.compareTo(Route.DIRECT) > 0) {
            throw new IllegalArgumentException("the fastest route is cube, table or direct");
        }
    }

    public Settings(Route fastest, boolean cachesResults, MemoryBudget memory) {
        this(fastest, cachesResults, true, true, memory);
    }

    public Settings withFastest(Route route) {
        return new Settings(route, cachesResults, consolidates, prefetches, memory);
    }

    public Settings withCaching(boolean caches) {
        return new Settings(fastest, caches, consolidates, prefetches, memory);
    }

    public static Settings standard() {
        return new Settings(Route.CUBE, true, MemoryBudget.standard());
    }
}
