package smalti.demos.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import smalti.engine.error.SmaltiException;

/** Refuses a file that will not fit before any time is spent on it. */
final class DiskSpace {
    private DiskSpace() {}

    /** A file that is being replaced frees nothing, since it stays until the new one is whole. */
    static void require(Path file, double bytes) {
        long free = freeBeside(file);
        if (bytes > (double) free) {
            throw new SmaltiException("cannot write " + file + ": it needs about " + inWords(bytes)
                    + " of disk space, and only " + inWords((double) free) + " is free");
        }
    }

    private static long freeBeside(Path file) {
        try {
            Path place = Files.exists(file) ? file : file.toAbsolutePath().resolveSibling(".");
            return Files.getFileStore(place).getUsableSpace();
        } catch (IOException unknown) {
            // Writing names the cause better, and may even work.
            return Long.MAX_VALUE;
        }
    }

    private static String inWords(double bytes) {
        return bytes < 1e9
                ? String.format(Locale.ROOT, "%.1f MB", bytes / 1e6)
                : String.format(Locale.ROOT, "%,.1f GB", bytes / 1e9);
    }
}
