package smalti.viewer.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import smalti.engine.db.WorkHandle;

/** Standard output for results, and standard error for progress and warnings. Thread-safe. */
public record Terminal(PrintWriter out, PrintWriter err) {
    private static final long PROGRESS_SECONDS = 3;

    public static Terminal standard() {
        return new Terminal(writer(FileDescriptor.out, false), writer(FileDescriptor.err, true));
    }

    /** One line on standard error. */
    public void say(String message) {
        err.println("smalti: " + message);
        err.flush();
    }

    /** Runs slow work, and says every few seconds how far it has come. */
    <T> T withProgress(Function<WorkHandle, T> work) {
        WorkHandle handle = new WorkHandle();
        ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
        Runnable report = () -> DoubleStream.of(handle.progress())
                .filter(Double::isFinite)
                .forEach(progress -> say((int) (progress * 100) + "% done"));
        Future<?> reports = timer.scheduleWithFixedDelay(report, PROGRESS_SECONDS, PROGRESS_SECONDS, TimeUnit.SECONDS);
        // After Ctrl-C the work gets a moment to remove its half-written file.
        Thread onInterrupt = new Thread(() -> cancelAndWait(handle, timer));
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        try {
            return work.apply(handle);
        } finally {
            reports.cancel(false);
            timer.shutdown();
        }
    }

    /** Like {@link #withProgress}, for work with no result. */
    public void runWithProgress(Consumer<WorkHandle> work) {
        withProgress(handle -> {
            work.accept(handle);
            return handle;
        });
    }

    private static void cancelAndWait(WorkHandle handle, ExecutorService endsWithTheWork) {
        handle.cancel();
        try {
            endsWithTheWork.awaitTermination(PROGRESS_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static PrintWriter writer(FileDescriptor stream, boolean flushesLines) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new Pipe(stream), StandardCharsets.UTF_8)), flushesLines);
    }

    /** A reader such as {@code head} may leave early, which is no failure. */
    private static final class Pipe extends FileOutputStream {
        Pipe(FileDescriptor stream) {
            super(stream);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
                super.write(bytes, offset, length);
            } catch (IOException failure) {
                if (!"Broken pipe".equals(failure.getMessage())) {
                    throw failure;
                }
            }
        }
    }
}
