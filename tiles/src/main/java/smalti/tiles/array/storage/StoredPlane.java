package smalti.tiles.array.storage;

import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import smalti.engine.db.WorkHandle;

/** The numbers of a file as they are stored, read through one small buffer per thread. Thread-safe. */
public final class StoredPlane implements Plane {
    /** Lines of up to so many lanes reach a sink in one piece. */
    public static final int LONGEST_PIECE = 1 << 14;

    private static final int BUFFER_BYTES = 1 << 18;

    /** Reading through a gap this short costs less than another call to the system. */
    private static final int SHORT_GAP_BYTES = 4096;

    private static final ThreadLocal<ByteBuffer> BUFFER =
            ThreadLocal.withInitial(() -> ByteBuffer.allocateDirect(BUFFER_BYTES));
    private static final ThreadLocal<ShortFolder> FOLDER = ThreadLocal.withInitial(ShortFolder::new);

    private final ByteSource source;
    private final Layout layout;

    public StoredPlane(ByteSource source, Layout layout) {
        this.source = source;
        this.layout = layout;
    }

    @Override
    public Window whole() {
        return layout.whole();
    }

    @Override
    public void scan(Window window, int mergeable, BoundsSink sink, WorkHandle handle) {
        if (layout.type().isFloat() || layout.blank().isPresent()) {
            values(window, ValueSink.asBounds(Math.min(LONGEST_PIECE, window.lanes()), sink), handle);
            return;
        }
        long line = window.line();
        if (layout.type() == SampleType.INT16 && window.lanes() == layout.lanes()) {
            line = foldWholeGroups(window, mergeable, sink, handle);
        }
        Window rest = new Window(line, window.endLine(), window.lane(), window.endLane());
        values(rest, (at, lane, count, values) -> sink.accept(at, lane, count, values, values), handle);
    }

    /** Streams the single values of a window. The sink must not start another read. */
    public void values(Window window, ValueSink sink, WorkHandle handle) {
        int size = layout.type().bytes();
        long lineBytes = layout.lineBytes();
        double[] values = new double[Math.min(LONGEST_PIECE, window.lanes())];
        boolean together =
                window.lanes() <= LONGEST_PIECE && lineBytes - (long) window.lanes() * size <= SHORT_GAP_BYTES;
        long linesPerRead = together ? BUFFER_BYTES / lineBytes : 1;
        for (long line = window.line(); line < window.endLine(); line += linesPerRead) {
            int lines = (int) Math.min(linesPerRead, window.endLine() - line);
            for (long lane = window.lane(); lane < window.endLane(); lane += LONGEST_PIECE) {
                int count = (int) Math.min(LONGEST_PIECE, window.endLane() - lane);
                ByteBuffer bytes =
                        fill(line * lineBytes + lane * size, (lines - 1) * lineBytes + (long) count * size, handle);
                for (int i = 0; i < lines; i++) {
                    decode(bytes, (int) (i * lineBytes), values, count);
                    sink.accept(line + i, (int) lane, count, values);
                }
            }
        }
    }

    private void decode(ByteBuffer bytes, int at, double[] values, int count) {
        layout.type().decode(bytes, at, values, count);
        if (layout.blank().isPresent()) {
            long blank = layout.blank().getAsLong();
            // Neighbouring 64-bit integers share a double, so those are compared as stored.
            boolean wide = layout.type().bytes() == Long.BYTES;
            for (int i = 0; i < count; i++) {
                if (wide ? bytes.getLong(at + Long.BYTES * i) == blank : values[i] == (double) blank) {
                    values[i] = Double.NaN;
                }
            }
        }
    }

    /** Returns the first line that is left over. */
    private long foldWholeGroups(Window window, int mergeable, BoundsSink sink, WorkHandle handle) {
        int lanes = layout.lanes();
        int group = (int) Math.min(1L << mergeable, Integer.highestOneBit(ShortFolder.MOST_VALUES / lanes));
        if (group < 2) {
            return window.line();
        }
        ShortFolder folder = FOLDER.get();
        double[] least = new double[lanes];
        double[] greatest = new double[lanes];
        long end = window.endLine() - window.lines() % group;
        long linesPerRead = BUFFER_BYTES / layout.lineBytes() / group * group;
        for (long line = window.line(); line < end; line += linesPerRead) {
            int lines = (int) Math.min(linesPerRead, end - line);
            ShortBuffer shorts = fill(line * layout.lineBytes(), lines * layout.lineBytes(), handle)
                    .asShortBuffer();
            for (int i = 0; i < lines; i += group) {
                folder.fold(shorts, i * lanes, group, lanes, least, greatest);
                sink.accept(line + i, 0, lanes, least, greatest);
            }
        }
        return end;
    }

    private ByteBuffer fill(long offset, long length, WorkHandle handle) {
        handle.throwIfCancelled();
        ByteBuffer buffer = BUFFER.get().clear().limit((int) length).order(layout.order());
        source.read(buffer, layout.start() + offset);
        return buffer.flip();
    }
}
