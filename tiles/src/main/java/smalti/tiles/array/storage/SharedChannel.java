package smalti.tiles.array.storage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.CancellationException;
import smalti.engine.error.SmaltiException;

/** A read-only file that outlives interrupts, which close a channel for all of its users. Thread-safe. */
public final class SharedChannel implements ByteSource, AutoCloseable {
    private final Path path;
    private volatile FileChannel channel;
    private boolean closed;

    public SharedChannel(Path path) {
        this.path = path;
        this.channel = open(path);
    }

    @Override
    public void read(ByteBuffer into, long position) {
        int first = into.position();
        while (into.hasRemaining()) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            FileChannel used = channel;
            try {
                if (used.read(into, position + into.position() - first) < 0) {
                    throw new SmaltiException(path + " was shortened while it was open; open it again");
                }
            } catch (ClosedChannelException interrupted) {
                reopen(used);
            } catch (IOException failure) {
                throw SmaltiException.of("cannot read " + path, failure);
            }
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        try {
            channel.close();
        } catch (IOException ignored) {
            // Nothing was written, so nothing is lost.
        }
    }

    synchronized void requireOpen() {
        if (closed) {
            throw new SmaltiException("cannot read " + path + ": it has been closed");
        }
    }

    private synchronized void reopen(FileChannel broken) {
        requireOpen();
        if (channel.equals(broken)) {
            channel = open(path);
        }
    }

    private static FileChannel open(Path path) {
        try {
            return FileChannel.open(path, StandardOpenOption.READ);
        } catch (IOException failure) {
            throw SmaltiException.of("cannot read " + path, failure);
        }
    }
}
