package smalti.tiles.array.storage;

import java.nio.ByteOrder;
import java.util.OptionalLong;

/**
 * Where the samples of a file lie: {@code lines} lines of {@code lanes} numbers each, from byte {@code start} on.
 *
 * @param blank the stored integer that means "no data"
 */
public record Layout(long start, SampleType type, ByteOrder order, long lines, int lanes, OptionalLong blank) {
    public long lineBytes() {
        return (long) lanes * type.bytes();
    }

    public long bytes() {
        return lines * lineBytes();
    }

    public Window whole() {
        return new Window(0, lines, 0, lanes);
    }
}
