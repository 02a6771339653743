package smalti.tiles.array.minmax;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.table.CacheFolder;
import smalti.engine.table.Fingerprint;
import smalti.engine.table.UserFiles;
import smalti.tiles.array.storage.BoundsSink;
import smalti.tiles.array.storage.Merge;
import smalti.tiles.array.storage.Plane;
import smalti.tiles.array.storage.SourceFile;
import smalti.tiles.array.storage.Window;
import smalti.tiles.pyramid.Preparation;

/**
 * Finds, builds and reads the pyramid of one plane. Two processes may build it at once: each writes a file of its own
 * and renames it, and both hold the same bytes. Thread-safe.
 */
public final class Pyramid implements Preparation, AutoCloseable {
    private static final Duration ABANDONED_AFTER = Duration.ofHours(1);

    private final String description;
    private final PyramidPlan plan;
    private final Path path;
    private final SourceFile source;
    private final Function<WorkHandle, Plane> plane;
    private @Nullable PyramidFile file;
    private @Nullable Fingerprint damaged;
    private boolean closed;
    private volatile boolean unwritable;

    public Pyramid(String description, PyramidPlan plan, SourceFile source, Function<WorkHandle, Plane> plane) {
        this.description = description;
        this.plan = plan;
        this.path = plan.path();
        this.source = source;
        this.plane = plane;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public boolean isDone() {
        return find().isPresent();
    }

    /** Checks every page of a pyramid that is there, and builds it if it is missing or damaged. */
    @Override
    public void run(WorkHandle handle) {
        BuildTurn.take(path, handle, progress -> {
            if (!find().map(found -> isSound(found, handle)).orElse(false)) {
                build(progress, handle);
            }
        });
    }

    /** Whether the pyramid is there afterwards. Once the cache has failed, this stops trying. */
    public boolean tryToRun(WorkHandle handle) {
        if (!unwritable) {
            try {
                run(handle);
            } catch (SmaltiException failure) {
                source.requireUnchanged();
                unwritable = true;
            }
        }
        return isDone();
    }

    public boolean serves(Merge merge) {
        return plan.serves(merge);
    }

    /** As {@link Plane#reduce}. False if the pyramid is missing or proves damaged, and the sink may then be part filled. */
    public boolean reduce(Merge merge, Window cells, BoundsSink sink, WorkHandle handle) {
        Layer layer = plan.layerFor(merge).orElseThrow();
        PyramidFile found = find().orElse(null);
        if (found == null) {
            return false;
        }
        try {
            layer.planeIn(found).reduce(merge.over(layer.merge()), cells, sink, handle);
            return true;
        } catch (SmaltiException unreadable) {
            reject(found);
            return false;
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        release();
    }

    /** Equal pyramids make the same file. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Pyramid that && path.equals(that.path);
    }

    @Override
    public int hashCode() {
        return path.hashCode();
    }

    private synchronized Optional<PyramidFile> find() {
        Fingerprint now = Fingerprint.of(path);
        if (file == null || !file.fingerprint().equals(now)) {
            release();
            if (!closed && !now.equals(damaged)) {
                file = PyramidFile.open(path, plan).orElse(null);
            }
        }
        return Optional.ofNullable(file);
    }

    private boolean isSound(PyramidFile found, WorkHandle handle) {
        try {
            for (int page = 0; page < plan.pages(); page++) {
                handle.throwIfCancelled();
                found.check(page);
            }
            return true;
        } catch (SmaltiException unreadable) {
            reject(found);
            return false;
        }
    }

    private synchronized void reject(PyramidFile found) {
        if (found.equals(file)) {
            damaged = found.fingerprint();
            release();
        }
    }

    private synchronized void release() {
        if (file != null) {
            file.close();
            file = null;
        }
    }

    private void build(DoubleConsumer progress, WorkHandle handle) {
        source.requireUnchanged();
        deleteAbandoned(CacheFolder.section("pyramids"));
        try {
            UserFiles.writeAtomically(path, partial -> {
                new PyramidBuilder(plan, plane.apply(handle), progress, handle).writeTo(partial);
                source.requireUnchanged();
            });
        } catch (SmaltiException failure) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            throw failure;
        }
        unwritable = false;
    }

    /** A process that is killed while it builds leaves a large partial file behind. */
    private static void deleteAbandoned(Path folder) {
        Instant limit = Instant.now().minus(ABANDONED_AFTER);
        try (DirectoryStream<Path> partials = Files.newDirectoryStream(folder, ".*.partial")) {
            for (Path partial : partials) {
                if (Files.getLastModifiedTime(partial).toInstant().isBefore(limit)) {
                    Files.delete(partial);
                }
            }
        } catch (IOException ignored) {
            // Another process got there first, or the next build will.
        }
    }
}
