package smalti.tiles.array;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * The flags that say how to read an array. The first three describe flat interleaved binary.
 *
 * @param rate samples per second
 * @param dtype such as {@code float32} or {@code >i2}; little-endian int16 if absent
 * @param stream an Open Ephys stream, by its folder or its name; the first if absent
 */
public record ArrayOptions(OptionalInt channels, OptionalDouble rate, Optional<String> dtype, Optional<String> stream) {
    public static final ArrayOptions NONE =
            new ArrayOptions(OptionalInt.empty(), OptionalDouble.empty(), Optional.empty(), Optional.empty());
}
