package smalti.tiles.array;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import smalti.engine.error.SmaltiException;
import smalti.engine.table.Formats;
import smalti.engine.table.UserFiles;
import smalti.tiles.array.format.Fits;
import smalti.tiles.array.format.FlatBinary;
import smalti.tiles.array.format.Npy;
import smalti.tiles.array.format.OpenEphys;
import smalti.tiles.array.format.SpikeGlx;

/** Tells which format a recording or image has, and opens it. */
public final class ArrayFiles {
    private enum Format {
        FITS,
        NPY,
        SPIKE_GLX,
        OPEN_EPHYS,
        FLAT
    }

    private ArrayFiles() {}

    /** Quick: reads a few bytes or a few folders. False for a table, whatever its name. */
    public static boolean recognises(Path path, ArrayOptions options) {
        return formatOf(path, options)
                .filter(format -> switch (format) {
                    case FITS -> Fits.hasSignature(path) ? !Fits.holdsOnlyTables(path) : !Formats.recognises(path);
                    case NPY -> Npy.hasSignature(path) || !Formats.recognises(path);
                    case FLAT -> options.channels().isPresent() || !Formats.recognises(path);
                    default -> true;
                })
                .isPresent();
    }

    /** Reads only the header, and throws a {@link SmaltiException} that says what is wrong. The caller closes the file. */
    public static ArrayFile open(Path path, ArrayOptions options) {
        Format format = formatOf(path, options).orElseThrow(() -> unrecognised(path));
        if (format != Format.OPEN_EPHYS && options.stream().isPresent()) {
            throw new SmaltiException(
                    "--stream chooses among Open Ephys streams, and " + path + " is not read as Open Ephys");
        }
        if (format != Format.FLAT
                && (options.channels().isPresent()
                        || options.rate().isPresent()
                        || options.dtype().isPresent())) {
            throw new SmaltiException(path + " has a header that says how to read it; leave out --channels, --rate and"
                    + " --dtype, or give --channels and --rate with the file of samples to read that as flat binary");
        }
        return switch (format) {
            case FITS -> new Image2d(Fits.read(path));
            case NPY -> new Image2d(Npy.read(path));
            case SPIKE_GLX -> new Recording(SpikeGlx.read(path));
            case OPEN_EPHYS -> new Recording(OpenEphys.read(path, options.stream()));
            case FLAT -> new Recording(FlatBinary.read(path, options.channels(), options.rate(), options.dtype()));
        };
    }

    private static Optional<Format> formatOf(Path path, ArrayOptions options) {
        if (Fits.hasSignature(path)) {
            return Optional.of(Format.FITS);
        }
        if (Npy.hasSignature(path)) {
            return Optional.of(Format.NPY);
        }
        // A file that holds a header is never read as samples, whatever the flags say.
        boolean describedByFlags = options.channels().isPresent();
        if (SpikeGlx.recognises(path) && !(describedByFlags && FlatBinary.hasName(path))) {
            return Optional.of(Format.SPIKE_GLX);
        }
        if (OpenEphys.recognises(path) && !(describedByFlags && FlatBinary.hasName(path))) {
            return Optional.of(Format.OPEN_EPHYS);
        }
        if (Files.isDirectory(path)) {
            return Optional.empty();
        }
        if (describedByFlags || FlatBinary.hasName(path)) {
            return Optional.of(Format.FLAT);
        }
        return Fits.hasName(path)
                ? Optional.of(Format.FITS)
                : Npy.hasName(path) ? Optional.of(Format.NPY) : Optional.empty();
    }

    private static SmaltiException unrecognised(Path path) {
        if (Files.isDirectory(path)) {
            return new SmaltiException(path + " is a folder with no Open Ephys recording (structure.oebin) in it");
        }
        UserFiles.requireFile(path);
        return new SmaltiException(
                path + " is not SpikeGLX, Open Ephys, FITS or NPY; for flat binary, give --channels and --rate");
    }
}
