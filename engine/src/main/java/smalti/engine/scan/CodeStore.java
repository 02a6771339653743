package smalti.engine.scan;

import java.util.Map;
import java.util.Optional;
import smalti.engine.db.WorkHandle;
import smalti.engine.memory.LruCache;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Relation;
import smalti.engine.table.Fingerprint;

/**
 * The codes of whole tables, bounded in bytes. One pass at a time may add to it, so that two never read the same column
 * to keep it. Thread-safe.
 */
public final class CodeStore {
    private static final int CANCEL_CHECK_MILLIS = 20;

    record Key(Relation from, Fingerprint source, Expr column) {}

    private final long limit;
    private final LruCache<Key, Codes> kept;
    private boolean isFilling;

    public CodeStore(long limit) {
        this.limit = limit;
        this.kept = new LruCache<>(limit, unused -> {});
    }

    /** Waits for the pass that is adding codes, if there is one, since the caller may have use for them. */
    public synchronized void awaitFilling(WorkHandle handle) {
        try {
            while (isFilling) {
                handle.throwIfCancelled();
                wait(CANCEL_CHECK_MILLIS);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    synchronized Optional<Codes> get(Key key) {
        return kept.get(key);
    }

    /**
     * Makes room for new codes beside those that the pass has just looked up. False if they do not fit or another pass is
     * adding some; otherwise {@link #endFilling} must follow.
     */
    synchronized boolean beginFilling(long newBytes, long usedBytes) {
        if (isFilling || newBytes + usedBytes > limit) {
            return false;
        }
        kept.makeRoomFor(newBytes);
        isFilling = true;
        return true;
    }

    synchronized void endFilling(Map<Key, Codes> finished) {
        finished.forEach((key, codes) -> kept.put(key, codes, codes.bytes()));
        isFilling = false;
        notifyAll();
    }
}
