package smalti.engine.memory;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** A map bounded in bytes, which lets go of what was used longest ago. For one thread. */
public final class LruCache<K, V> {
    /** Charged for each entry's key and bookkeeping, so that tiny values cannot pile up without bound. */
    public static final long ENTRY_BYTES = 2048;

    private record Held<V>(V value, long bytes) {}

    private final Map<K, Held<V>> entries = new LinkedHashMap<>(16, 0.75f, true);
    private final long limit;
    private final Consumer<V> release;
    private long bytes;

    /** {@code release} gets each value that leaves the cache, for whatever reason. */
    public LruCache(long limit, Consumer<V> release) {
        this.limit = limit;
        this.release = release;
    }

    public Optional<V> get(K key) {
        return Optional.ofNullable(entries.get(key)).map(Held::value);
    }

    /** Takes over the value. One that could never fit is released at once, and evicts nothing. */
    public void put(K key, V value, long valueBytes) {
        remove(key);
        long charged = valueBytes + ENTRY_BYTES;
        if (charged > limit) {
            release.accept(value);
            return;
        }
        makeRoomFor(charged);
        entries.put(key, new Held<>(value, charged));
        bytes += charged;
    }

    public void remove(K key) {
        Held<V> held = entries.remove(key);
        if (held != null) {
            bytes -= held.bytes();
            release.accept(held.value());
        }
    }

    /** Evicts now what a value of this size would, so that both are not held while it is being made. */
    public void makeRoomFor(long comingBytes) {
        shrinkTo(Math.max(0, limit - comingBytes));
    }

    public void clear() {
        shrinkTo(0);
    }

    private void shrinkTo(long most) {
        while (bytes > most) {
            remove(entries.keySet().iterator().next());
        }
    }
}
