package smalti.tiles.array.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import smalti.engine.error.SmaltiException;
import smalti.engine.table.UserFiles;
import smalti.tiles.array.storage.Layout;

/** A 2-D array in NumPy's format, versions 1 to 3. */
public final class Npy {
    private static final String SIGNATURE = "\u0093NUMPY";
    private static final int MOST_HEADER_BYTES = 1 << 20;
    private static final Pattern DESCR = Pattern.compile("['\"]descr['\"]\\s*:\\s*(?:['\"]([^'\"]*)['\"]|[\\[(])");
    private static final Pattern FORTRAN_ORDER = Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
    private static final Pattern SHAPE = Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([^)]*)\\)");

    private Npy() {}

    public static boolean hasSignature(Path file) {
        return Extents.startsWith(file, SIGNATURE);
    }

    public static boolean hasName(Path file) {
        return Extents.hasExtension(file, "npy");
    }

    public static ImageHeader read(Path file) {
        long size = Extents.size(file);
        ByteBuffer start = ByteBuffer.wrap(UserFiles.head(file, 12)).order(ByteOrder.LITTLE_ENDIAN);
        if (!hasSignature(file) || start.limit() < 12) {
            throw bad(file, "it does not start like one");
        }
        int version = Byte.toUnsignedInt(start.get(6));
        if (version < 1 || version > 3) {
            throw bad(file, "its format is version " + version + ", and only 1 to 3 are known");
        }
        int textStart = version == 1 ? 10 : 12;
        long length = version == 1 ? Short.toUnsignedInt(start.getShort(8)) : Integer.toUnsignedLong(start.getInt(8));
        if (length > Math.min(MOST_HEADER_BYTES, size - textStart)) {
            throw bad(file, "it is truncated or damaged, for its header claims to be " + length + " bytes long");
        }
        int dataStart = textStart + (int) length;
        String header = new String(UserFiles.head(file, dataStart), StandardCharsets.ISO_8859_1).substring(textStart);
        Dtype dtype = dtype(file, find(file, DESCR, header, "descr").group(1));
        boolean fortran =
                find(file, FORTRAN_ORDER, header, "fortran_order").group(1).equals("True");
        List<Long> shape = shape(file, find(file, SHAPE, header, "shape").group(1));
        Layout layout = Extents.ofImage(
                file, dataStart, dtype, shape.get(fortran ? 1 : 0), shape.get(fortran ? 0 : 1), OptionalLong.empty());
        return new ImageHeader(file, layout, fortran, true, 1, 0, Optional.empty(), List.of());
    }

    private static Dtype dtype(Path file, @Nullable String descr) {
        String held = descr == null ? "records with named fields" : "values of type " + descr;
        return Optional.ofNullable(descr)
                .flatMap(Dtype::parse)
                .orElseThrow(() -> new SmaltiException(
                        file + " holds " + held + "; an image needs booleans, integers or floats of up to 64 bits"));
    }

    /** Rows and columns. Further axes of length 1 change nothing in the file, and are dropped. */
    private static List<Long> shape(Path file, String text) {
        List<String> lengths = Arrays.stream(text.split(",", -1))
                .map(String::strip)
                .filter(length -> !length.isEmpty())
                .toList();
        if (!lengths.stream().allMatch(length -> length.matches("\\d{1,18}L?"))) {
            throw bad(file, "no array has the shape (" + text + ")");
        }
        List<Long> shape = lengths.stream()
                .map(length -> Long.valueOf(length.replace("L", "")))
                .collect(Collectors.toCollection(ArrayList::new));
        while (shape.size() > 2 && shape.contains(1L)) {
            shape.remove(Long.valueOf(1));
        }
        if (shape.size() != 2) {
            throw new SmaltiException(file + " holds a " + lengths.size() + "-D array of shape (" + text
                    + "); only 2-D arrays can be shown");
        }
        return shape;
    }

    private static Matcher find(Path file, Pattern pattern, String header, String key) {
        Matcher matcher = pattern.matcher(header);
        if (!matcher.find()) {
            throw bad(file, "its header gives no " + key);
        }
        return matcher;
    }

    private static SmaltiException bad(Path file, String problem) {
        return new SmaltiException("cannot read " + file + " as an NPY file: " + problem);
    }
}
