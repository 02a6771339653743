package smalti.engine.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LruCacheTest {
    private static final long SIZE = 10_000;

    private final List<String> released = new ArrayList<>();
    private final LruCache<Integer, String> cache = new LruCache<>(2 * (SIZE + LruCache.ENTRY_BYTES), released::add);

    @Test
    void evictsWhatWasUsedLongestAgo() {
        cache.put(1, "one", SIZE);
        cache.put(2, "two", SIZE);
        assertThat(cache.get(1)).contains("one");
        cache.put(3, "three", SIZE);
        assertThat(released).containsExactly("two");
    }

    @Test
    void aValueThatCouldNeverFitEvictsNothing() {
        cache.put(1, "one", SIZE);
        cache.put(2, "huge", 100 * SIZE);
        assertThat(released).containsExactly("huge");
        assertThat(cache.get(1)).contains("one");
    }

    @Test
    void replacingAndClearingReleaseEachValueOnce() {
        cache.put(1, "old", SIZE);
        cache.put(1, "new", SIZE);
        cache.clear();
        assertThat(released).containsExactly("old", "new");
    }
}
