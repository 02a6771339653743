package smalti.engine.rows;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.io.input.ProxyInputStream;
import smalti.engine.db.WorkHandle;

/** A file being read from its start, unpacked if it is compressed. Its progress may be asked for on any thread. */
public final class InputFile implements WorkHandle.Step {
    private static final int HEAD_BYTES = 1 << 14;
    private static final int BUFFER_BYTES = 1 << 16;

    private final Path path;
    private final WorkHandle handle;
    private final Optional<Compression> compression;
    private final long size;
    private final byte[] head;
    private volatile double progress = Double.NaN;

    public InputFile(Path path, WorkHandle handle) throws IOException {
        this.path = path;
        this.handle = handle;
        this.size = Files.size(path);
        try (InputStream raw = Files.newInputStream(path)) {
            this.compression = Compression.of(raw.readNBytes(Compression.MARK_BYTES));
        }
        try (InputStream bytes = open()) {
            this.head = bytes.readNBytes(HEAD_BYTES);
        }
    }

    public Path path() {
        return path;
    }

    public boolean isCompressed() {
        return compression.isPresent();
    }

    /** The first bytes, after unpacking. */
    public byte[] head() {
        return head.clone();
    }

    /** Whether these bytes, written as Latin-1, stand at an offset. */
    public boolean has(int offset, String mark) {
        return new String(head, StandardCharsets.ISO_8859_1).startsWith(mark, offset);
    }

    /** Whether its name ends in one of these, such as {@code "csv|tsv"}, but for a compression's ending. */
    public boolean isNamed(String endings) {
        return isNamed(path, endings);
    }

    public static boolean isNamed(Path file, String endings) {
        return String.valueOf(file.getFileName()).matches("(?is).*\\.(" + endings + ")(\\.(gz|bz2|zst))?");
    }

    /** For a look that is no step of the progress. */
    public InputStream open() throws IOException {
        return open(Double.NaN, Double.NaN);
    }

    /** For a pass that takes the progress from one share to another. Reading throws once the work is cancelled. */
    public InputStream open(double from, double to) throws IOException {
        InputStream raw = new BufferedInputStream(
                new ProxyInputStream(Files.newInputStream(path)) {
                    private long position;

                    @Override
                    protected void afterRead(int count) {
                        handle.throwIfCancelled();
                        position += Math.max(0, count);
                        progress = from + (to - from) * (double) position / (double) size;
                    }
                },
                BUFFER_BYTES);
        return compression.isPresent()
                ? new BufferedInputStream(compression.get().unpack(raw), BUFFER_BYTES)
                : raw;
    }

    @Override
    public double progress() {
        return progress;
    }
}
