package smalti.tiles.cluster;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;

/** Writes bytes in pages that each end in a checksum, for {@link PageReader}. For one thread. */
final class PageWriter implements AutoCloseable {
    static final int PAGE = 4096;
    static final int CONTENT = PAGE - Integer.BYTES;

    private final OutputStream out;
    private final ByteBuffer page = ByteBuffer.allocate(PAGE);
    private long pages;

    PageWriter(Path file) throws IOException {
        this.out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 20);
    }

    /** Covers the page's number too, so that one in another's place is found out. */
    static int checksum(byte[] page, long number) {
        CRC32C checksum = new CRC32C();
        checksum.update(page, 0, CONTENT);
        return (int) (checksum.getValue() + number);
    }

    /** How many bytes it has been given. */
    long position() {
        return pages * CONTENT + page.position();
    }

    void write(byte[] bytes) {
        for (int done = 0; done < bytes.length; ) {
            int length = Math.min(bytes.length - done, CONTENT - page.position());
            page.put(bytes, done, length);
            done += length;
            if (page.position() == CONTENT) {
                endPage();
            }
        }
    }

    /** Returns where they start. */
    long writeWithLength(byte[] bytes) {
        long start = position();
        write(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
        write(bytes);
        return start;
    }

    /** Fills up the page, so that what follows starts one. */
    void pad() {
        write(new byte[(CONTENT - page.position()) % CONTENT]);
    }

    @Override
    public void close() throws IOException {
        try (out) {
            pad();
        }
    }

    private void endPage() {
        try {
            out.write(page.putInt(checksum(page.array(), pages++)).clear().array());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
