package smalti.tiles.array.minmax;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import smalti.tiles.array.storage.BoundsSink;
import smalti.tiles.array.storage.Layout;

/** Writes a layer's lines of cells to their places, gathering those that follow each other. Owned by one build. */
final class LayerWriter implements BoundsSink {
    private static final int BUFFER_BYTES = 1 << 17;

    private final FileChannel file;
    private final Layout pairs;
    private final ByteBuffer buffer;
    private long bufferStart;

    LayerWriter(FileChannel file, Layer layer, int mostCells) {
        this.file = file;
        this.pairs = layer.pairs();
        this.buffer = ByteBuffer.allocate(
                        Math.max(BUFFER_BYTES, 2 * mostCells * pairs.type().bytes()))
                .order(pairs.order());
    }

    @Override
    public void accept(long line, int lane, int count, double[] least, double[] greatest) {
        int pairBytes = 2 * pairs.type().bytes();
        long position = pairs.start() + line * pairs.lineBytes() + (long) lane * pairBytes;
        if (position != bufferStart + buffer.position() || buffer.remaining() < count * pairBytes) {
            flush();
            bufferStart = position;
        }
        for (int i = 0; i < count; i++) {
            switch (pairs.type()) {
                case INT16 -> {
                    boolean empty = least[i] > greatest[i];
                    buffer.putShort(empty ? Short.MAX_VALUE : (short) least[i]);
                    buffer.putShort(empty ? Short.MIN_VALUE : (short) greatest[i]);
                }
                case FLOAT32 -> buffer.putFloat((float) least[i]).putFloat((float) greatest[i]);
                default -> buffer.putDouble(least[i]).putDouble(greatest[i]);
            }
        }
    }

    void flush() {
        write(file, buffer.flip(), bufferStart);
        buffer.clear();
    }

    static void write(FileChannel file, ByteBuffer bytes, long position) {
        try {
            while (bytes.hasRemaining()) {
                file.write(bytes, position + bytes.position());
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
