package smalti.engine.typing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One row of a text file, and the line on which it starts. Not changed once it has been handed on. */
public final class Cells {
    private final long line;
    private final BitSet quoted = new BitSet();
    private @Nullable String[] texts;
    private int size;

    public Cells(long line, int expected) {
        this.line = line;
        this.texts = new String[Math.max(1, expected)];
    }

    /** {@code text} is null where the file has no value. {@code isQuoted} says that the file marks it as text. */
    public void set(int column, @Nullable String text, boolean isQuoted) {
        if (column >= texts.length) {
            texts = Arrays.copyOf(texts, 2 * column);
        }
        texts[column] = text;
        quoted.set(column, isQuoted);
        size = Math.max(size, column + 1);
    }

    public long line() {
        return line;
    }

    public int size() {
        return size;
    }

    /** Null also past the end. */
    public @Nullable String text(int column) {
        return column < size ? texts[column] : null;
    }

    public boolean isQuoted(int column) {
        return quoted.get(column);
    }

    /** All cells, with "" for those that have no value. */
    public List<String> texts() {
        return IntStream.range(0, size)
                .mapToObj(column -> Objects.requireNonNullElse(texts[column], ""))
                .toList();
    }

    /** How many cells there are up to the last that has a value. */
    public int reach() {
        int reach = size;
        while (reach > 0 && texts[reach - 1] == null) {
            reach--;
        }
        return reach;
    }
}
