package smalti.demos.data;

import java.nio.file.Path;
import java.util.Locale;
import smalti.engine.db.Database;
import smalti.engine.db.DuckDb;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.table.CacheFolder;
import smalti.engine.table.Seal;

/**
 * A synthetic recording by a Neuropixels 1.0 probe that passes through cortex and hippocampus into thalamus. Channel 0
 * is at the tip. Thread-safe.
 *
 * <p>Writing blocks, streams in bounded memory, and leaves no file if it fails or is cancelled. A seed fixes the value
 * at each time and channel, whatever the format and the length.
 */
public final class NeuronProbe {
    public static final int CHANNELS = 384;

    /** Time points a second. */
    public static final int RATE = 30_000;

    /** 0.6 V over 512 steps at a gain of 500. Its product with any sample is exact in a float. */
    public static final double MICROVOLTS_PER_STEP = 2.34375;

    /** Goes up whenever a seed's values change, so that cached files are not reused. */
    static final int VERSION = 1;

    private static final long DATABASE_BYTES = 1L << 30;
    private static final long MOST_TABLE_ROWS = (Integer.MAX_VALUE + 1L) * CHANNELS;
    private static final double PARQUET_ROW_BYTES = 1.5;
    private static final double PARQUET_ROW_BYTES_BY_CHANNEL = 5.5;
    private static final double CSV_ROW_BYTES = 23;

    private NeuronProbe() {}

    /** The time points that hold this many values, the last perhaps in part. */
    public static long samplesFor(long values) {
        if (values < 1) {
            throw new SmaltiException("the number of rows must be at least 1, not " + values);
        }
        return (values - 1) / CHANNELS + 1;
    }

    /**
     * Writes the format that the name ends in. A .bin is SpikeGLX, in whole time points, with a .meta beside it. A
     * .parquet or .csv has exactly {@code values} rows of time, channel and value in microvolts, in time order.
     */
    public static void generate(long values, long seed, Path file, WorkHandle handle) {
        long samples = samplesFor(values);
        if (endsIn(file, ".bin")) {
            recording(samples, seed, file).write(Runtime.getRuntime().availableProcessors(), handle);
        } else {
            requireTable(values, file, ".bin (SpikeGLX), .parquet or .csv");
            writeTable(NeuronRows.byTime(new NeuronSignal(seed)), values, PARQUET_ROW_BYTES, seed, file, handle);
        }
    }

    /** Writes whole time points as .parquet or .csv, ordered by channel and then by time. */
    public static void generateByChannel(long values, long seed, Path file, WorkHandle handle) {
        long samples = samplesFor(values);
        requireTable(values, file, ".parquet or .csv");
        RowSource rows = NeuronRows.byChannel(new NeuronSignal(seed), samples);
        writeTable(rows, samples * CHANNELS, PARQUET_ROW_BYTES_BY_CHANNEL, seed, file, handle);
    }

    /** The .bin of {@link DataSet#DEFAULT_SEED} in the cache folder, generated first if it is missing or incomplete. */
    public static Path cached(long values, WorkHandle handle) {
        long samples = samplesFor(values);
        Path file = CacheFolder.section("demos").resolve("neuron-v" + VERSION + "-" + samples * CHANNELS + ".bin");
        Seal.ensure(
                file,
                recording(samples, DataSet.DEFAULT_SEED, file)::isWhole,
                () -> generate(values, DataSet.DEFAULT_SEED, file, handle),
                handle);
        return file;
    }

    private static NeuronRecording recording(long samples, long seed, Path file) {
        return new NeuronRecording(file, samples, seed, note(seed));
    }

    private static void requireTable(long values, Path file, String endings) {
        if (!endsIn(file, ".parquet") && !endsIn(file, ".csv")) {
            throw new SmaltiException("cannot write " + file + ": the name must end in " + endings);
        }
        if (values > MOST_TABLE_ROWS) {
            throw new SmaltiException("cannot write " + file + ": the INTEGER column time allows at most "
                    + MOST_TABLE_ROWS + " rows, not " + values);
        }
    }

    private static void writeTable(
            RowSource source, long rows, double parquetRowBytes, long seed, Path file, WorkHandle handle) {
        handle.throwIfCancelled();
        DiskSpace.require(file, (double) rows * (endsIn(file, ".csv") ? CSV_ROW_BYTES : parquetRowBytes));
        try (Database database = DuckDb.open(DATABASE_BYTES)) {
            BlockStream.write(database, source, rows, seed, note(seed), file, handle);
        }
    }

    private static String note(long seed) {
        return "format=1; data=neuron; method=generated; seed=" + seed + "; version=" + VERSION;
    }

    private static boolean endsIn(Path file, String ending) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }
}
