package smalti.viewer.editor;

import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import smalti.engine.error.SmaltiException;
import smalti.engine.table.Fingerprint;
import smalti.viewer.spec.TextFiles;

/**
 * Reads a text file again whenever it has changed. It looks twice a second, since many editors replace a file, and shared
 * folders give no notice. Thread-safe.
 */
public final class FileWatch implements AutoCloseable {
    private static final long LOOK_MILLIS = 500;

    private final ScheduledExecutorService looks = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "smalti-watch");
        thread.setDaemon(true);
        return thread;
    });

    // Both belong to the watch's thread.
    private Fingerprint seen = Fingerprint.NONE;
    private Fingerprint read = Fingerprint.NONE;

    /** {@code onText} is given the text once at first, and then after each change, on the watch's own thread. */
    public FileWatch(Path file, Consumer<String> onText) {
        var unused = looks.scheduleWithFixedDelay(
                () -> {
                    Fingerprint now = Fingerprint.of(file);
                    // A file that is being written is left until it has come to rest.
                    if (now.equals(seen) && !now.equals(read)) {
                        read = now;
                        try {
                            onText.accept(TextFiles.read(file));
                        } catch (SmaltiException gone) {
                            // What is shown stays, until the file is back.
                        }
                    }
                    seen = now;
                },
                0,
                LOOK_MILLIS,
                TimeUnit.MILLISECONDS);
    }

    @Override
    public void close() {
        looks.shutdownNow();
    }
}
