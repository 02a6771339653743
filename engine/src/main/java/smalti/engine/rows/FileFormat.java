package smalti.engine.rows;

import java.util.Set;

/** A kind of file that holds a table. */
public interface FileFormat {
    /** The name that users know it by. */
    String name();

    /** Judges by the file's first bytes. */
    boolean recognises(InputFile file);

    /** Those that have an effect on it. */
    default Set<ReadOption> options() {
        return Set.of();
    }
}
