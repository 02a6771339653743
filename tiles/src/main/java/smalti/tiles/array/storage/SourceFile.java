package smalti.tiles.array.storage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import smalti.engine.error.SmaltiException;
import smalti.engine.table.Fingerprint;

/** A user's file of samples, which notices when it is no longer the one that was opened. Thread-safe. */
public final class SourceFile implements AutoCloseable {
    private static final int WITNESS_BYTES = 4096;
    private static final long APPEND_NANOS = TimeUnit.MILLISECONDS.toNanos(30);

    private final Path path;
    private final Layout layout;
    private final boolean mayGrow;
    private final BasicFileAttributes opened;
    private final Fingerprint fingerprint;
    private final SharedChannel channel;
    private final ByteBuffer witness;

    /** @param mayGrow whether samples may be appended, as during acquisition; they are not shown */
    public SourceFile(Path path, Layout layout, boolean mayGrow) {
        this.path = path;
        this.layout = layout;
        this.mayGrow = mayGrow;
        try {
            this.opened = Files.readAttributes(path, BasicFileAttributes.class);
            this.fingerprint = Fingerprint.of(path.toRealPath());
        } catch (IOException failure) {
            throw SmaltiException.of("cannot read " + path, failure);
        }
        this.channel = new SharedChannel(path);
        try {
            this.witness = ends(channel, layout);
        } catch (RuntimeException failure) {
            channel.close();
            throw failure;
        }
    }

    public String name() {
        return String.valueOf(path.getFileName());
    }

    public Layout layout() {
        return layout;
    }

    /** The file as it was opened, and how it is read. */
    public String identity() {
        return fingerprint.value() + "|" + layout;
    }

    public StoredPlane plane() {
        return new StoredPlane(channel, layout);
    }

    /** Call it after reading and before using what was read: a change at any time before is then noticed. */
    public void requireUnchanged() {
        channel.requireOpen();
        BasicFileAttributes now = attributes();
        if (!Objects.equals(now.fileKey(), opened.fileKey())) {
            throw changed("replaced");
        }
        if (now.size() < opened.size()) {
            throw changed("shortened");
        }
        boolean untouched =
                now.size() == opened.size() && now.lastModifiedTime().equals(opened.lastModifiedTime());
        if (!untouched && !(mayGrow && hasGrown(now) && witness.equals(ends(channel, layout)))) {
            throw changed("changed");
        }
    }

    @Override
    public void close() {
        channel.close();
    }

    /** An append sets the time just before it sets the size, so the size gets a second look. */
    private boolean hasGrown(BasicFileAttributes now) {
        if (now.size() > opened.size()) {
            return true;
        }
        LockSupport.parkNanos(APPEND_NANOS);
        return attributes().size() > opened.size();
    }

    /** The first and last samples, which tell a file that grew from a longer one written over it. */
    private static ByteBuffer ends(ByteSource source, Layout layout) {
        int length = (int) Math.min(WITNESS_BYTES, layout.bytes());
        ByteBuffer ends = ByteBuffer.allocate(2 * length);
        source.read(ends.limit(length), layout.start());
        source.read(ends.limit(2 * length), layout.start() + layout.bytes() - length);
        return ends.flip();
    }

    private BasicFileAttributes attributes() {
        try {
            return Files.readAttributes(path, BasicFileAttributes.class);
        } catch (NoSuchFileException gone) {
            throw changed("moved or deleted");
        } catch (IOException failure) {
            throw SmaltiException.of("cannot read " + path, failure);
        }
    }

    private SmaltiException changed(String how) {
        return new SmaltiException(path + " was " + how + " while it was open; open it again");
    }
}
