package smalti.tiles.array;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import smalti.engine.db.WorkHandle;
import smalti.tiles.grid.CellBox;
import smalti.tiles.grid.Grid;
import smalti.tiles.grid.Level;

/** Writes small array files, and reads whole rasters back. */
final class Fixtures {
    /** Any file gets a pyramid, and every read that it can serve builds it. */
    static final Limits ALWAYS_PYRAMID = new Limits(0, Long.MAX_VALUE);

    private Fixtures() {}

    static ArrayOptions flat(int channels, double rate, String dtype) {
        return new ArrayOptions(
                OptionalInt.of(channels), OptionalDouble.of(rate), Optional.of(dtype), Optional.empty());
    }

    static ArrayFile open(Path file) {
        return ArrayFiles.open(file, ArrayOptions.NONE);
    }

    /** Stores values as a NumPy type such as {@code <i2}. A float16 is given by its bits. */
    static byte[] encode(String dtype, double... values) {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * (dtype.charAt(2) - '0'))
                .order(dtype.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        for (double value : values) {
            switch (dtype.substring(1)) {
                case "b1", "i1", "u1" -> bytes.put((byte) (long) value);
                case "i2", "u2", "f2" -> bytes.putShort((short) (long) value);
                case "i4", "u4" -> bytes.putInt((int) (long) value);
                case "i8", "u8" -> bytes.putLong(new BigDecimal(value).longValue());
                case "f4" -> bytes.putFloat((float) value);
                default -> bytes.putDouble(value);
            }
        }
        return bytes.array();
    }

    static Path write(Path file, byte[]... parts) throws IOException {
        Files.createDirectories(file.getParent());
        Files.write(file, new byte[0]);
        for (byte[] part : parts) {
            Files.write(file, part, StandardOpenOption.APPEND);
        }
        return file;
    }

    static byte[] npyHeader(int version, String descr, boolean fortran, String shape) {
        byte[] text = ("{'descr': " + descr + ", 'fortran_order': " + (fortran ? "True" : "False") + ", 'shape': ("
                        + shape + "), }  \n")
                .getBytes(StandardCharsets.UTF_8);
        ByteBuffer header =
                ByteBuffer.allocate((version == 1 ? 10 : 12) + text.length).order(ByteOrder.LITTLE_ENDIAN);
        header.put("\u0093NUMPY".getBytes(StandardCharsets.ISO_8859_1))
                .put((byte) version)
                .put((byte) 0);
        return (version == 1 ? header.putShort((short) text.length) : header.putInt(text.length))
                .put(text)
                .array();
    }

    /** One FITS unit, from cards like {@code "BITPIX=16 NAXIS=0"}. */
    static byte[] fitsUnit(String cards, byte[] data) {
        StringBuilder text = new StringBuilder();
        for (String card : cards.split(" ", -1)) {
            String[] parts = card.split("=", 2);
            text.append(String.format("%-80s", String.format("%-8s= %20s / a comment", parts[0], parts[1])));
        }
        text.append("END").append(" ".repeat(Math.floorMod(-text.length(), 2880)));
        return ByteBuffer.allocate(text.length() + data.length + Math.floorMod(-data.length, 2880))
                .put(text.toString().getBytes(StandardCharsets.US_ASCII))
                .put(data)
                .array();
    }

    static CellBox whole(ArrayTiles tiles, Level level) {
        return CellBox.between(0, tiles.x().end(level.x()), 0, tiles.y().end(level.y()));
    }

    /** Every value, by row and then column. */
    static double[][] values(ArrayTiles tiles) {
        return read(tiles, Level.BASE, whole(tiles, Level.BASE));
    }

    static double[][] read(ArrayTiles tiles, Level level, CellBox box) {
        return rows(tiles.read(level, box, new WorkHandle()).grid());
    }

    static double[][] rows(Grid grid) {
        double[][] rows = new double[grid.rows()][grid.columns()];
        Arrays.stream(rows).forEach(grid.values()::get);
        return rows;
    }

    /** Skips the test where the real files are absent. */
    static Path real(String name) {
        Path file = Path.of(System.getProperty("smalti.root"), "..", "shared/data", name);
        if (!Files.exists(file)) {
            System.err.println("skipped: there is no " + file);
        }
        assumeTrue(Files.exists(file), "there is no " + file);
        return file;
    }
}
