package smalti.glrender.sampling;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/**
 * Keeps what recent frames used, within a number of bytes; the least recently used goes first. The newest entry stays
 * even if it alone is too large. Owned by the thread that is drawing.
 */
public final class FrameCache<K, V> {
    /** Each brush update makes new grids, so what has gone unused for this many frames is unlikely to return. */
    public static final int IDLE_FRAMES = 8;

    private final Map<K, Slot<V>> slots = new LinkedHashMap<>(16, 0.75f, true);
    private final long maxBytes;
    private final ToLongFunction<K> weigher;
    private final Consumer<V> disposer;
    private long bytes;
    private long frame;

    private static final class Slot<V> {
        final V value;
        long lastFrame;

        Slot(V value) {
            this.value = value;
        }
    }

    public FrameCache(long maxBytes, ToLongFunction<K> weigher, Consumer<V> disposer) {
        this.maxBytes = maxBytes;
        this.weigher = weigher;
        this.disposer = disposer;
    }

    /** The value stays valid until the next call on this cache. */
    public V get(K key, Supplier<V> maker) {
        Slot<V> slot = slots.get(key);
        if (slot == null) {
            long weight = weigher.applyAsLong(key);
            evict(maxBytes - weight, Long.MIN_VALUE);
            slot = new Slot<>(maker.get());
            slots.put(key, slot);
            bytes += weight;
        }
        slot.lastFrame = frame;
        return slot.value;
    }

    public void endFrame() {
        frame++;
        evict(Long.MAX_VALUE, frame - IDLE_FRAMES);
    }

    public void clear() {
        evict(0, Long.MAX_VALUE);
    }

    public long bytes() {
        return bytes;
    }

    private void evict(long allowedBytes, long oldestFrame) {
        Iterator<Map.Entry<K, Slot<V>>> oldestFirst = slots.entrySet().iterator();
        while (oldestFirst.hasNext()) {
            Map.Entry<K, Slot<V>> entry = oldestFirst.next();
            if (bytes <= allowedBytes && entry.getValue().lastFrame >= oldestFrame) {
                return;
            }
            bytes -= weigher.applyAsLong(entry.getKey());
            disposer.accept(entry.getValue().value);
            oldestFirst.remove();
        }
    }
}
