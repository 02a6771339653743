package smalti.engine.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.zip.CRC32C;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;

/**
 * Vouches for a file in the cache whose own format would not show that it is damaged. A seal is a line with its version, the
 * file's CRC-32C, and a digest of the file's fingerprint. Thread-safe.
 */
public final class Seal {
    static final String SECTION = "seals";
    private static final int VERSION = 1;

    /** Reading a larger file would hold up each start, so it is trusted for as long as nothing has written to it. */
    private static final long MOST_BYTES_TO_READ = 256 << 20;

    /** What this process has found, for a file's state and its seal. */
    private static final Map<String, Boolean> VERDICTS = new ConcurrentHashMap<>();

    private Seal() {}

    /** To be called once the file is whole and has its name. */
    public static void apply(Path file) {
        CacheFolder.section(SECTION);
        UserFiles.writeAtomically(
                sealOf(file),
                partial -> Files.writeString(partial, VERSION + " " + checksum(file) + " " + stateOf(file)));
    }

    /** False also for a file that is missing, or has no seal. */
    public static boolean holds(Path file) {
        try {
            List<String> seal = List.of(Files.readString(sealOf(file)).split(" ", -1));
            String state = stateOf(file);
            Boolean verdict = VERDICTS.get(state + seal);
            if (verdict == null) {
                verdict = seal.size() == 3
                        && ((Files.size(file) > MOST_BYTES_TO_READ
                                        && seal.get(2).equals(state))
                                || seal.get(1).equals(checksum(file)));
                VERDICTS.put(state + seal, verdict);
            }
            return verdict;
        } catch (IOException missing) {
            return false;
        }
    }

    /** Has a file made unless it is sound, by one instance at a time. */
    @SuppressWarnings("try") // The turn only has to be held.
    public static void ensure(Path file, BooleanSupplier isWhole, Runnable make, WorkHandle handle) {
        BooleanSupplier isSound = () -> holds(file) && isWhole.getAsBoolean();
        if (!isSound.getAsBoolean()) {
            try (Turn turn = Turn.at(CacheFolder.section(SECTION).resolve(file.getFileName()), handle)) {
                if (!isSound.getAsBoolean()) {
                    make.run();
                    apply(file);
                }
            } catch (IOException failure) {
                throw SmaltiException.of(
                        "cannot use the cache folder " + CacheFolder.path() + " (set SMALTI_CACHE)", failure);
            }
        }
    }

    private static Path sealOf(Path file) {
        return CacheFolder.entry(SECTION, VERSION, String.valueOf(file.getFileName()), "seal");
    }

    private static String stateOf(Path file) {
        return CacheFolder.digest(Fingerprint.of(file).value());
    }

    private static String checksum(Path file) throws IOException {
        CRC32C checksum = new CRC32C();
        try (InputStream bytes = Files.newInputStream(file)) {
            byte[] block = new byte[1 << 18];
            for (int length = bytes.read(block); length >= 0; length = bytes.read(block)) {
                checksum.update(block, 0, length);
            }
        }
        return Long.toHexString(checksum.getValue());
    }
}
