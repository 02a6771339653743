package smalti.tiles.pyramid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What one feed wants, and those of its visible tiles that are here. It holds on to them, so however small the cache
 * is, a view completes. Guarded by the scheduler's lock.
 */
final class Demand {
    final String name;
    final Runnable onChange;
    List<TileKey> visible = List.of();

    /** Whether the missing ones are to be read. If not, they are coming by another way. */
    boolean fetches;

    final Map<TileKey, Tile> held = new HashMap<>();

    /** Groups of tiles to prefetch, most urgent first. A tile leaves when it has been read, and is never put back. */
    List<Set<TileKey>> upcoming = List.of();

    long generation;
    long sinceNanos;

    Demand(String name, Runnable onChange) {
        this.name = name;
        this.onChange = onChange;
    }

    boolean isIdle() {
        return visible.isEmpty() && upcoming.isEmpty();
    }

    List<TileKey> missing() {
        return fetches ? visible.stream().filter(key -> !held.containsKey(key)).toList() : List.of();
    }

    boolean wants(TileKey key) {
        return (fetches && visible.contains(key)) || upcoming.stream().anyMatch(group -> group.contains(key));
    }

    /** Returns whether the tile is in view. */
    boolean receive(TileKey key, Tile tile) {
        upcoming.forEach(group -> group.remove(key));
        boolean isVisible = visible.contains(key);
        if (isVisible) {
            held.put(key, tile);
        }
        return isVisible;
    }
}
