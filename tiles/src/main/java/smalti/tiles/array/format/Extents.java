package smalti.tiles.array.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import smalti.engine.error.SmaltiException;
import smalti.engine.table.UserFiles;
import smalti.tiles.array.storage.Layout;
import smalti.tiles.array.storage.StoredPlane;

/** Works out how much of an array a file really holds. */
final class Extents {
    static final int MOST_CHANNELS = StoredPlane.LONGEST_PIECE;

    private static final int MOST_HEADER_BYTES = 1 << 24;

    private Extents() {}

    static long size(Path file) {
        UserFiles.requireFile(file);
        if (!Files.isRegularFile(file)) {
            throw new SmaltiException(file + " is a pipe or a device; arrays are read in place, from ordinary files");
        }
        try {
            return Files.size(file);
        } catch (IOException failure) {
            throw SmaltiException.of("cannot read " + file, failure);
        }
    }

    /** All of a file that describes a recording. */
    static byte[] header(Path file) {
        if (size(file) > MOST_HEADER_BYTES) {
            throw new SmaltiException(file + " is too large to be the header of a recording");
        }
        return UserFiles.head(file, MOST_HEADER_BYTES);
    }

    /** The whole time points of an interleaved file, with a note if bytes are left over. */
    static Layout ofRecording(Path file, Dtype dtype, int words, List<String> notes) {
        long size = size(file);
        long lineBytes = (long) words * dtype.type().bytes();
        if (size < lineBytes) {
            throw new SmaltiException(
                    file + " holds no samples: it has " + size + " bytes, and one time point takes " + lineBytes);
        }
        if (size % lineBytes != 0) {
            notes.add(
                    file.getFileName() + " ends " + size % lineBytes + " bytes into a time point, so it is truncated or"
                            + " its channel count is wrong; it is read up to its last whole sample");
        }
        return new Layout(0, dtype.type(), dtype.order(), size / lineBytes, words, OptionalLong.empty());
    }

    /** Checks an image's stated shape against its file, before anything of that size is made. */
    static Layout ofImage(Path file, long start, Dtype dtype, long lines, long lanes, OptionalLong blank) {
        if (lines == 0 || lanes == 0) {
            throw new SmaltiException(file + " holds an empty array");
        }
        long held = Math.max(0, size(file) - start);
        if (lines > held / dtype.type().bytes() / lanes) {
            throw new SmaltiException(file + " is truncated or its header is wrong: " + lines + " x " + lanes
                    + " values of " + dtype.type().bytes() + " bytes do not fit in the " + held + " bytes that follow");
        }
        if (Math.max(lines, lanes) > Integer.MAX_VALUE) {
            throw new SmaltiException(file + " has more than " + Integer.MAX_VALUE + " pixels along one side");
        }
        return new Layout(start, dtype.type(), dtype.order(), lines, (int) lanes, blank);
    }

    static boolean startsWith(Path file, String signature) {
        byte[] bytes = signature.getBytes(StandardCharsets.ISO_8859_1);
        return Files.isRegularFile(file)
                && Files.isReadable(file)
                && Arrays.equals(UserFiles.head(file, bytes.length), bytes);
    }

    static boolean hasExtension(Path file, String... extensions) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return Arrays.stream(extensions).anyMatch(extension -> name.endsWith("." + extension));
    }
}
