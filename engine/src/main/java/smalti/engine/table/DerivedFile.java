package smalti.engine.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.sql.Command;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.SqlWriter;

/**
 * A Parquet file in the cache folder that is made from a table, such as a sorted copy. Its name is a digest of its
 * format's version, the source's fingerprint and the query that makes it, so a stale one is never found.
 */
public record DerivedFile(Path path, Query contents, Map<String, String> notes) {
    private static final int VERSION = 1;

    /** {@code section} is its folder in the cache. */
    public static DerivedFile of(String section, Query contents, Fingerprint source) {
        String key = source.value() + "\n" + SqlWriter.write(contents);
        Map<String, String> notes =
                Map.of("smalti.version", Integer.toString(VERSION), "smalti.source", source.value());
        return new DerivedFile(CacheFolder.entry(section, VERSION, key, "parquet"), contents, notes);
    }

    /** Whether it is there and sound. */
    public boolean exists() {
        return Files.exists(path) && Seal.holds(path);
    }

    public Relation relation() {
        return ParquetFormat.relation(path);
    }

    /** {@code isCurrent} is asked at the end, so that a source which changed meanwhile leaves no file. */
    public void write(Session session, WorkHandle handle, BooleanSupplier isCurrent) {
        CacheFolder.section(
                String.valueOf(Objects.requireNonNull(path.getParent()).getFileName()));
        UserFiles.writeAtomically(path, partial -> {
            session.execute(new Command.CopyToParquet(contents, partial.toString(), notes), handle);
            if (!isCurrent.getAsBoolean()) {
                throw new SmaltiException("the data changed while it was being read");
            }
        });
        Seal.apply(path);
    }

    /** Removes a file that has proved unreadable. */
    public void discard() {
        try {
            Files.deleteIfExists(path);
        } catch (IOException readOnly) {
            // It will fail again, and be passed over again.
        }
    }
}
