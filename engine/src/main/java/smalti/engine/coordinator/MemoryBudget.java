package smalti.engine.coordinator;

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
    public long database() {
        return total * 35 / 100;
    }

    /** The part of the database's share that pre-aggregated tables may keep. */
    long tables() {
        return total * 15 / 100;
    }

    long cubes() {
        return onHeap() * 25 / 100;
    }

    /** For the cubes that are being built, with their scratch space. */
    long building() {
        return onHeap() * 35 / 100;
    }

    long results() {
        return total * 5 / 100;
    }

    private long onHeap() {
        return Math.min(total, Runtime.getRuntime().maxMemory());
    }
}
