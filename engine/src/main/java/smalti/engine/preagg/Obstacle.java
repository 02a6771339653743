package smalti.engine.preagg;

import smalti.engine.error.SmaltiException;

/** Why a query cannot take a route. No failure, since the next route down answers. */
public final class Obstacle extends RuntimeException {
    public Obstacle(String reason) {
        super(reason, null, false, false);
    }

    /** The reason for any failure to take a route. */
    public static String describe(Throwable failure) {
        return failure instanceof Obstacle
                ? String.valueOf(failure.getMessage())
                : "it failed: " + SmaltiException.describe(failure);
    }
}
