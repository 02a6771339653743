package smalti.tiles.array.format;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import smalti.engine.error.SmaltiException;
import smalti.tiles.array.storage.Layout;
import smalti.tiles.array.storage.SampleType;
import smalti.tiles.array.storage.SharedChannel;

/** The first 2-D image of a FITS file. */
public final class Fits {
    private Fits() {}

    public static boolean hasSignature(Path file) {
        return Extents.startsWith(file, "SIMPLE  =");
    }

    public static boolean hasName(Path file) {
        return Extents.hasExtension(file, "fits", "fit", "fts");
    }

    public static boolean holdsOnlyTables(Path file) {
        List<FitsHeader> units = unitsUpToImage(file);
        return units.stream().noneMatch(unit -> isImage(unit) || unit.isTrue("ZIMAGE"))
                && units.stream().anyMatch(Fits::isTable);
    }

    public static ImageHeader read(Path file) {
        List<FitsHeader> units = unitsUpToImage(file);
        int last = units.size() - 1;
        if (last < 0 || !isImage(units.get(last))) {
            throw new SmaltiException(file + whyNoImage(units));
        }
        return image(file, units.get(last), last);
    }

    private static List<FitsHeader> unitsUpToImage(Path file) {
        long size = Extents.size(file);
        List<FitsHeader> units = new ArrayList<>();
        try (SharedChannel bytes = new SharedChannel(file)) {
            for (long start = 0; start < size; ) {
                FitsHeader header = FitsHeader.read(file, bytes, start, size).orElse(null);
                if (header == null) {
                    break;
                }
                units.add(header);
                start = isImage(header) ? size : header.end();
            }
        }
        return units;
    }

    private static boolean isTable(FitsHeader header) {
        return header.text("XTENSION").orElse("").endsWith("TABLE");
    }

    private static boolean isImage(FitsHeader header) {
        List<Long> axes = header.axes();
        return header.text("XTENSION").orElse("IMAGE").equals("IMAGE") && axes.size() >= 2 && !axes.contains(0L);
    }

    private static ImageHeader image(Path file, FitsHeader header, int index) {
        List<Long> axes = header.axes();
        List<Long> longer = axes.stream().filter(length -> length > 1).toList();
        List<Long> shape = longer.size() >= 2 ? longer : axes;
        List<String> notes = new ArrayList<>();
        if (index > 0) {
            notes.add("showing extension " + index
                    + header.text("EXTNAME").map(name -> " (" + name + ")").orElse("")
                    + ", the first that is an image");
        }
        if (shape.stream().skip(2).anyMatch(length -> length > 1)) {
            notes.add(file.getFileName() + " is a cube of "
                    + shape.stream().map(String::valueOf).collect(Collectors.joining(" x "))
                    + "; its first plane is shown");
        }
        double scale = header.number("BSCALE", 1);
        if (scale == 0) {
            throw header.bad("BSCALE cannot be 0");
        }
        double zero = header.number("BZERO", 0);
        boolean isUnsigned64 = header.type() == SampleType.INT64 && scale == 1 && zero == 0x1p63;
        SampleType type = isUnsigned64 ? SampleType.SHIFTED_INT64 : header.type();
        OptionalLong blank = type.isFloat() || header.text("BLANK").isEmpty()
                ? OptionalLong.empty()
                : OptionalLong.of(header.integer("BLANK"));
        Layout layout = Extents.ofImage(
                file, header.dataStart(), new Dtype(type, ByteOrder.BIG_ENDIAN), shape.get(1), shape.get(0), blank);
        return new ImageHeader(file, layout, false, false, scale, isUnsigned64 ? 0 : zero, header.text("BUNIT"), notes);
    }

    private static String whyNoImage(List<FitsHeader> units) {
        if (units.isEmpty()) {
            return " is not a FITS file: it does not start with SIMPLE";
        }
        if (units.stream().anyMatch(unit -> unit.isTrue("ZIMAGE"))) {
            return " holds a tile-compressed image, which cannot be read in place; unpack it with funpack";
        }
        if (units.stream()
                .anyMatch(unit -> unit.axes().size() == 1 && unit.axes().get(0) > 0)) {
            return " holds a 1-D array, and no 2-D image";
        }
        if (units.stream().anyMatch(Fits::isTable)) {
            return " holds only tables, and no 2-D image";
        }
        return " holds no 2-D image";
    }
}
