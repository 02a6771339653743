package smalti.engine.coordinator;

import smalti.engine.memory.MemoryBudget;

/**
 * Which optimisations the coordinator may use. None of them changes an answer.
 *
 * @param fastest the fastest route allowed
 */
public record Settings(Route fastest, boolean cachesResults, MemoryBudget memory) {
    public Settings {
        if (fastest.compareTo(Route.DIRECT) > 0) {
            throw new IllegalArgumentException("the fastest route is cube, table or direct");
        }
    }

    public static Settings standard() {
        return new Settings(Route.CUBE, true, MemoryBudget.standard());
    }
}
