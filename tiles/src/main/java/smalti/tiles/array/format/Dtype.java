package smalti.tiles.array.format;

import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import smalti.tiles.array.storage.SampleType;

/** A type of number with its byte order, as NumPy spells them. */
record Dtype(SampleType type, ByteOrder order) {
    static final Dtype INT16 = new Dtype(SampleType.INT16, ByteOrder.LITTLE_ENDIAN);

    /** Reads {@code int16}, {@code i2} or {@code >i2}. Without {@code >} it is little-endian. */
    static Optional<Dtype> parse(String text) {
        ByteOrder order = text.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        String name = text.replaceFirst("^[<>=|]", "");
        return numPyTypes()
                .filter(type -> type.code().equals(name) || type.name().equalsIgnoreCase(name))
                .findFirst()
                .map(type -> new Dtype(type, order));
    }

    static List<String> names() {
        return numPyTypes().map(type -> type.name().toLowerCase(Locale.ROOT)).toList();
    }

    private static Stream<SampleType> numPyTypes() {
        return Arrays.stream(SampleType.values()).filter(type -> type != SampleType.SHIFTED_INT64);
    }
}
