package smalti.engine.table;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.locks.LockSupport;
import smalti.engine.db.WorkHandle;

/** The sole right to make one file of the cache, among all instances. */
public final class Turn implements AutoCloseable {
    private static final long POLL_NANOS = 50_000_000;

    private final FileChannel lock;

    private Turn(FileChannel lock) {
        this.lock = lock;
    }

    /** Waits for it. A process that dies gives it up. */
    public static Turn at(Path file, WorkHandle handle) throws IOException {
        Turn turn = new Turn(
                FileChannel.open(Path.of(file + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
        try {
            while (!turn.isTaken()) {
                handle.throwIfCancelled();
                LockSupport.parkNanos(POLL_NANOS);
            }
            return turn;
        } catch (IOException | RuntimeException failure) {
            turn.close();
            throw failure;
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    private boolean isTaken() throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException inThisProcess) {
            return false;
        }
    }
}
