package smalti.tiles.array.storage;

import java.nio.ByteBuffer;

/** Bytes at known positions. Thread-safe. */
public interface ByteSource {
    /** Fills what remains of the buffer, or throws. */
    void read(ByteBuffer into, long position);
}
