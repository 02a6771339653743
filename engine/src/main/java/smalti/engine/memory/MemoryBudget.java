package smalti.engine.memory;

import smalti.engine.api.Internal;
import smalti.engine.error.SmaltiException;

/** One limit on memory, and each consumer's share of it in bytes. */
public record MemoryBudget(long total) {
    public static final long LEAST = 128L << 20;

    public MemoryBudget {
        if (total < LEAST) {
            throw new SmaltiException("the memory budget must be at least " + (LEAST >> 20) + "m");
        }
    }

    /** As much as the JVM's heap may take. */
    public static MemoryBudget standard() {
        return new MemoryBudget(Math.max(LEAST, Runtime.getRuntime().maxMemory()));
    }

    /** The database's working memory, its pre-aggregated tables included. */
    @Internal
    public long database() {
        return total * 30 / 100;
    }

    /** The part of the database's share that pre-aggregated tables may keep. */
    @Internal
    public long tables() {
        return total * 15 / 100;
    }

    /** For finished cubes, and those that are being built with their scratch space. */
    @Internal
    public long cubes() {
        return onHeap() * 30 / 100;
    }

    /** For the bin numbers of whole tables' rows. */
    @Internal
    public long codes() {
        return onHeap() * 25 / 100;
    }

    /** For laying out clusters, which borrows the shares of the cubes and the bin numbers while it runs. */
    @Internal
    public long layouts() {
        return cubes() + codes();
    }

    @Internal
    public long results() {
        return total * 5 / 100;
    }

    /** More would rarely be looked at again. */
    @Internal
    public long tiles() {
        return Math.min(384L << 20, onHeap() * 10 / 100);
    }

    private long onHeap() {
        return Math.min(total, Runtime.getRuntime().maxMemory());
    }
}
