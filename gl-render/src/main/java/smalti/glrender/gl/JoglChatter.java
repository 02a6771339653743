package smalti.glrender.gl;

import com.jogamp.nativewindow.NativeWindowFactory;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Keeps JOGL's own reports off standard error, for which it has no setting: stack traces of failures that it handles,
 * and a list of open displays at exit. What other threads print passes through. {@code -Djogl.verbose} shows it all.
 */
final class JoglChatter {
    private JoglChatter() {}

    /** Mutes this thread and those that JOGL starts from it, which it names after it. */
    static <T> T mutedDuring(Supplier<T> work) {
        String name = Thread.currentThread().getName();
        PrintStream original = System.err;
        mute(thread -> thread.getName().startsWith(name));
        try {
            return work.get();
        } finally {
            System.setErr(original);
        }
    }

    static void muteAtExit() {
        NativeWindowFactory.addCustomShutdownHook(true, () -> mute(Thread.currentThread()::equals));
    }

    private static void mute(Predicate<Thread> muted) {
        if (System.getProperty("jogl.verbose") != null) {
            return;
        }
        PrintStream original = System.err;
        OutputStream filter = new OutputStream() {
            @Override
            public void write(int b) {
                write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                if (!muted.test(Thread.currentThread())) {
                    original.write(bytes, offset, length);
                }
            }
        };
        System.setErr(new PrintStream(filter, true));
    }
}
