package smalti.demos.data;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import smalti.engine.db.Database;
import smalti.engine.db.DuckDb;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.table.CacheFolder;
import smalti.engine.table.Catalog;
import smalti.engine.table.Seal;
import smalti.engine.table.Table;
import smalti.engine.table.UserFiles;

/**
 * The kinds of demo data. Thread-safe.
 *
 * <p>Writing blocks, streams in bounded memory, and leaves no file if it fails or is cancelled. Files are Parquet marked
 * as synthetic, or CSV where the name ends in .csv. A seed fixes the rows and their order, and a shorter file is the
 * start of a longer one.
 */
public enum DataSet {
    GAIA(new Gaia()),
    TAXI(new Taxi()),
    FLIGHTS(new Flights()),
    PROPERTY(new Property()),
    PROTEINS(new Proteins());

    public static final long DEFAULT_SEED = 1;

    private static final long DATABASE_BYTES = 1L << 30;
    private static final String NOTE_FORMAT = "format=1";

    @SuppressWarnings("ImmutableEnumChecker") // Recipes have no fields.
    private final Recipe recipe;

    DataSet(Recipe recipe) {
        this.recipe = recipe;
    }

    /** The data set with this {@link #id}, in any letter case. */
    public static Optional<DataSet> named(String id) {
        return Arrays.stream(values())
                .filter(set -> set.id().equalsIgnoreCase(id))
                .findFirst();
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Writes rows drawn from a model of the real data. */
    public void generate(long rows, long seed, Path file, WorkHandle handle) {
        requireRows(rows);
        handle.throwIfCancelled();
        String note = note("generated", seed) + "; version=" + recipe.version();
        try (Database database = DuckDb.open(DATABASE_BYTES)) {
            BlockStream.write(database, new GeneratedRows(recipe), rows, seed, note, file, handle);
        }
    }

    /**
     * Writes rows drawn from a real file with replacement, each moved a little. Columns that this data set does not know
     * are copied, and one of a nested or unusual type is refused.
     */
    public void resample(Path sample, long rows, long seed, Path file, WorkHandle handle) {
        requireRows(rows);
        UserFiles.requireFile(sample);
        Sample.refuseToOverwrite(sample, file);
        String note = note("resampled", seed) + "; sample=" + sample.getFileName();
        try (Database database = DuckDb.open(DATABASE_BYTES);
                Sample real = Sample.read(database, sample, recipe, Sample.MOST_ROWS, handle)) {
            BlockStream.write(database, new ResampledRows(real, recipe), rows, seed, note, file, handle);
        }
    }

    /** The file of {@link #DEFAULT_SEED}'s rows in the cache folder, generated first if it is missing or unreadable. */
    public Path cached(long rows, WorkHandle handle) {
        requireRows(rows);
        Path file = CacheFolder.section("demos").resolve(id() + "-v" + recipe.version() + "-" + rows + ".parquet");
        Seal.ensure(file, () -> isWhole(file, rows, handle), () -> generate(rows, DEFAULT_SEED, file, handle), handle);
        return file;
    }

    private boolean isWhole(Path file, long rows, WorkHandle handle) {
        try (Database database = DuckDb.open(DATABASE_BYTES)) {
            Table table = new Catalog(database).open(id(), file, handle);
            recipe.columns().forEach(column -> table.column(column.getName()));
            return table.isSynthetic() && table.rows() == rows;
        } catch (SmaltiException unreadable) {
            return false;
        }
    }

    private String note(String method, long seed) {
        return NOTE_FORMAT + "; data=" + id() + "; method=" + method + "; seed=" + seed;
    }

    private static void requireRows(long rows) {
        if (rows < 1) {
            throw new SmaltiException("the number of rows must be at least 1, not " + rows);
        }
    }
}
