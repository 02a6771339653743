package smalti.engine.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import smalti.engine.error.SmaltiException;
import smalti.engine.error.Spelling;

/** Reading and writing the files that users name, with failures worded for them. */
public final class UserFiles {
    private static final int MOST_NEIGHBOURS = 10_000;

    private UserFiles() {}

    /** Fills a file that does not exist yet. */
    public interface Contents {
        void writeTo(Path file) throws IOException;
    }

    /** Throws unless there is a file at this path, proposing the neighbour with the nearest name. */
    public static void requireFile(Path file) {
        if (Files.isDirectory(file)) {
            throw new SmaltiException(file + " is a folder, not a file");
        }
        requireExisting(file);
    }

    /** Like {@link #requireFile}, but a folder will do. */
    static void requireExisting(Path file) {
        if (!Files.exists(file)) {
            throw new SmaltiException("no such file: " + file + nearestNeighbour(file));
        }
    }

    /** Throws if writing {@code output} would destroy {@code input}. */
    public static void refuseToOverwrite(Path input, Path output) {
        try {
            if (Files.exists(input) && Files.exists(output) && Files.isSameFile(input, output)) {
                throw new SmaltiException("will not write to " + output + ": it is being read");
            }
        } catch (IOException failure) {
            throw SmaltiException.of("cannot write " + output, failure);
        }
    }

    /** Up to {@code length} bytes from the start of a file. */
    public static byte[] head(Path file, int length) {
        try (InputStream bytes = Files.newInputStream(file)) {
            return bytes.readNBytes(length);
        } catch (IOException failure) {
            throw SmaltiException.of("cannot read " + file, failure);
        }
    }

    /** Throws unless a file ends in the mark that its format ends in. */
    static void requireEnding(Path file, String mark) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            bytes.skipNBytes(Math.max(mark.length(), Files.size(file) - mark.length()));
            if (!mark.equals(new String(bytes.readAllBytes(), StandardCharsets.ISO_8859_1))) {
                throw new SmaltiException("it is cut short, or still being written");
            }
        }
    }

    /** Writes beside the file and then renames, so a failure leaves what was there and never half a file. */
    public static void writeAtomically(Path file, Contents contents) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw new SmaltiException("cannot write " + file + ": it is a folder");
        }
        if (!Files.isDirectory(folder)) {
            throw new SmaltiException("cannot write " + file + ": there is no folder " + folder);
        }
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A device or pipe must be written to, not replaced.
                contents.writeTo(file);
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file, contents);
            }
        } catch (IOException failure) {
            throw SmaltiException.of("cannot write " + file, failure);
        }
    }

    private static void replace(Path file, Contents contents) throws IOException {
        Path partial = file.resolveSibling("." + UUID.randomUUID() + ".partial");
        try {
            contents.writeTo(partial);
            // After a power cut the name must not stand for bytes that never reached the disk.
            if (!file.toAbsolutePath().startsWith(CacheFolder.path().toAbsolutePath())) {
                try (FileChannel written = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                    written.force(false);
                }
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
            // A database that could not be written leaves its log.
            Files.deleteIfExists(Path.of(partial + ".wal"));
        }
    }

    private static String nearestNeighbour(Path file) {
        try (Stream<Path> neighbours = Files.list(file.toAbsolutePath().resolveSibling("."))) {
            List<String> names = neighbours
                    .limit(MOST_NEIGHBOURS)
                    .map(neighbour -> String.valueOf(neighbour.getFileName()))
                    .toList();
            return Spelling.suggestion(String.valueOf(file.getFileName()), names)
                    .orElse("");
        } catch (IOException | UncheckedIOException noFolder) {
            return "";
        }
    }
}
