package smalti.engine.table;

import java.nio.file.Path;
import java.util.Optional;
import smalti.engine.db.Session;
import smalti.engine.sql.Command;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Sql;

/** A kind of file that can be read as a table. {@link Catalog} lists them. */
interface TableFormat {
    /** The name that users know it by. */
    String name();

    /** Whether this is the format of a file that starts with {@code head}. */
    boolean recognises(Path file, byte[] head);

    /** The statement that makes the file the table {@code table}. */
    Command open(String table, Path file);

    /** A better reason than the database gave for failing to read the file, if one can be found. */
    default Optional<String> diagnose(Path file) {
        return Optional.empty();
    }

    default boolean isSynthetic(Session session, Path file) {
        return false;
    }

    /** The path as DuckDB's readers take it. They expand wildcards, so those in the name are escaped. */
    static Expr literalPath(Path file) {
        return Sql.text(file.toAbsolutePath().toString().replaceAll("[*?\\[]", "[$0]"));
    }
}
