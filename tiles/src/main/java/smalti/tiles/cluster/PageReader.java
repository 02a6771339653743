package smalti.tiles.cluster;

import static smalti.tiles.cluster.PageWriter.CONTENT;
import static smalti.tiles.cluster.PageWriter.PAGE;

import java.nio.ByteBuffer;
import smalti.engine.error.SmaltiException;
import smalti.tiles.array.storage.ByteSource;

/** Reads what a {@link PageWriter} has written, and throws at a page that is damaged. For one thread. */
final class PageReader {
    private final ByteSource file;
    private final ByteBuffer page = ByteBuffer.allocate(PAGE);
    private long held = -1;

    PageReader(ByteSource file) {
        this.file = file;
    }

    ByteBuffer read(long position, int length) {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        while (bytes.hasRemaining()) {
            long at = position + bytes.position();
            load(at / CONTENT);
            bytes.put(page.array(), (int) (at % CONTENT), (int) Math.min(bytes.remaining(), CONTENT - at % CONTENT));
        }
        return bytes.flip();
    }

    ByteBuffer readWithLength(long position) {
        return read(position + Integer.BYTES, read(position, Integer.BYTES).getInt());
    }

    private void load(long number) {
        if (number != held) {
            file.read(page.clear(), number * PAGE);
            if (page.getInt(CONTENT) != PageWriter.checksum(page.array(), number)) {
                throw new SmaltiException("a file of clusters in the cache is damaged");
            }
            held = number;
        }
    }
}
