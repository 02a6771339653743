package smalti.engine.typing;

import smalti.engine.rows.Occurrences;
import smalti.engine.rows.Remarks;

/** One thing that a column may turn out to hold, tried on each of its cells. For one thread. */
abstract class Guess {
    /** A guess that is so far behind is dropped, so that a column of text costs little. */
    private static final int HOPELESS = 100;

    private final Occurrences misses = new Occurrences();
    private long hits;

    /** Whether the cell is such a value. If so, it notes what the cell says of the column's type. */
    abstract boolean accepts(String text, long line);

    /** Reads the cells as this guess has them, and says what a user should know of that. */
    abstract CellReader reader(String column, Remarks remarks);

    final void add(String text, long line) {
        if (misses.count() <= hits + HOPELESS) {
            if (accepts(text, line)) {
                hits++;
            } else {
                misses.add(line, text);
            }
        }
    }

    final long hits() {
        return hits;
    }

    final Occurrences misses() {
        return misses;
    }

    final boolean holds() {
        return hits > 0 && !misses.any();
    }
}
