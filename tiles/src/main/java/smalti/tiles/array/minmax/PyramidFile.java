package smalti.tiles.array.minmax;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.CRC32C;
import smalti.engine.error.SmaltiException;
import smalti.engine.table.Fingerprint;
import smalti.engine.table.UserFiles;
import smalti.tiles.array.storage.ByteSource;
import smalti.tiles.array.storage.SharedChannel;

/** An open pyramid. Each page is checked when it is first read, so opening costs next to nothing. Thread-safe. */
final class PyramidFile implements ByteSource, AutoCloseable {
    private static final ThreadLocal<ByteBuffer> PAGE =
            ThreadLocal.withInitial(() -> ByteBuffer.allocateDirect(PyramidPlan.PAGE_BYTES));

    private final PyramidPlan plan;
    private final Fingerprint fingerprint;
    private final SharedChannel channel;
    private final ByteBuffer checksums;

    /** Unguarded: a thread that misses another's mark only checks the page again. */
    private final boolean[] sound;

    private PyramidFile(PyramidPlan plan, Fingerprint fingerprint, SharedChannel channel) {
        this.plan = plan;
        this.fingerprint = fingerprint;
        this.channel = channel;
        this.checksums = ByteBuffer.allocate(Integer.BYTES * plan.pages()).order(ByteOrder.LITTLE_ENDIAN);
        this.sound = new boolean[plan.pages()];
        channel.read(checksums, plan.checkedBytes());
    }

    /** Empty unless the file is there, with the length and header that the plan gives. */
    static Optional<PyramidFile> open(Path path, PyramidPlan plan) {
        Fingerprint fingerprint = Fingerprint.of(path);
        ByteBuffer header = plan.header();
        try {
            if (Files.size(path) != plan.length()
                    || !header.equals(ByteBuffer.wrap(UserFiles.head(path, header.limit())))) {
                return Optional.empty();
            }
            SharedChannel channel = new SharedChannel(path);
            try {
                return Optional.of(new PyramidFile(plan, fingerprint, channel));
            } catch (RuntimeException failure) {
                channel.close();
                throw failure;
            }
        } catch (IOException | SmaltiException unusable) {
            return Optional.empty();
        }
    }

    static int checksum(ByteSource file, PyramidPlan plan, int page) {
        long start = (long) page * PyramidPlan.PAGE_BYTES;
        ByteBuffer bytes =
                PAGE.get().clear().limit((int) Math.min(PyramidPlan.PAGE_BYTES, plan.checkedBytes() - start));
        file.read(bytes, start);
        CRC32C checksum = new CRC32C();
        checksum.update(bytes.flip());
        return (int) checksum.getValue();
    }

    Fingerprint fingerprint() {
        return fingerprint;
    }

    @Override
    public void read(ByteBuffer into, long position) {
        long last = (position + into.remaining() - 1) / PyramidPlan.PAGE_BYTES;
        for (int page = (int) (position / PyramidPlan.PAGE_BYTES); page <= last; page++) {
            check(page);
        }
        channel.read(into, position);
    }

    void check(int page) {
        if (!sound[page]) {
            if (checksum(channel, plan, page) != checksums.getInt(Integer.BYTES * page)) {
                throw new SmaltiException(plan.path() + " is damaged");
            }
            sound[page] = true;
        }
    }

    @Override
    public void close() {
        channel.close();
    }
}
