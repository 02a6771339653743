package smalti.engine.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import smalti.engine.astro.EcsvFormat;
import smalti.engine.astro.FitsFormat;
import smalti.engine.astro.VoTableFormat;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.rows.InputFile;
import smalti.engine.text.CsvFormat;
import smalti.engine.text.JsonFormat;
import smalti.engine.text.TextFile;

/** Tells a table's format by its content, whatever its name. */
public final class Formats {
    /** The first that recognises a file reads it. */
    private static final List<TableFormat> ALL = List.of(
            new ParquetFormat(),
            new ArrowFormat(),
            new DuckDbFormat(),
            new RowByRow(new FitsFormat()),
            new RowByRow(new VoTableFormat()),
            new RowByRow(new EcsvFormat()),
            new RowByRow(new JsonFormat()),
            new RowByRow(new CsvFormat()));

    /** How other files start that people take for tables, and what they are. */
    private static final Map<String, String> STRANGERS = Map.ofEntries(
            Map.entry("PK\3\4.*", "a ZIP archive or an Excel workbook; unpack it, or save the sheet as CSV"),
            Map.entry("ÐÏ\21à.*", "an old Excel workbook; save the sheet as CSV"),
            Map.entry("\211HDF.*", "an HDF5 file, which Smalti does not read"),
            Map.entry("CDF[\1\2\5].*", "a NetCDF file, which Smalti does not read"),
            Map.entry("SQLite format 3\0.*", "an SQLite database, which Smalti does not read"),
            Map.entry("FEA1.*\0.*", "Feather of version 1; save it again as version 2"),
            Map.entry("%PDF-.*", "a PDF document"),
            Map.entry("ý7zXZ.*", "packed with xz; unpack it first"),
            Map.entry(".{257}ustar.*", "a tar archive; unpack it first"),
            Map.entry(
                    "(?i)(ï»¿)?\\s*(<\\?xml[^>]*>\\s*)?<(!doctype html|html).*",
                    "a web page; a download may have met a login or an error"),
            Map.entry(
                    "version https://git-lfs.*",
                    "a pointer of Git LFS, and not the data; fetch that with git lfs pull"));

    private Formats() {}

    /** Whether a file's first bytes are those of some table. */
    public static boolean recognises(Path file) {
        try {
            of(file, file.toString());
            return true;
        } catch (SmaltiException other) {
            return false;
        }
    }

    /** Throws with what the file is instead. {@code name} is what to call it. */
    static TableFormat of(Path path, String name) {
        InputFile file = start(path, name);
        String head = new String(file.head(), StandardCharsets.ISO_8859_1);
        if (head.isEmpty() || TextFile.start(file).filter(String::isBlank).isPresent()) {
            throw new SmaltiException(name + " is empty");
        }
        STRANGERS.forEach((start, what) -> {
            if (head.matches("(?s)" + start)) {
                throw new SmaltiException(name + " is " + what);
            }
        });
        return ALL.stream()
                .filter(format -> format.recognises(file))
                .findFirst()
                .orElseThrow(() -> new SmaltiException(
                        file.isCompressed()
                                ? name + " is compressed, and holds no text or FITS; unpack it first"
                                : name + " is in no format that Smalti knows ("
                                        + ALL.stream().map(TableFormat::name).collect(Collectors.joining(", "))
                                        + ", NPY or a recording); flat binary needs --channels and --rate"));
    }

    private static InputFile start(Path file, String name) {
        if (!Files.isRegularFile(file)) {
            throw new SmaltiException(name + " is no regular file; a pipe's contents have to be saved first");
        }
        try {
            return new InputFile(file, new WorkHandle());
        } catch (IOException failure) {
            throw SmaltiException.of("cannot read " + name, failure);
        } catch (SmaltiException failure) {
            throw new SmaltiException("cannot read " + name + ": " + failure.getMessage(), failure);
        }
    }
}
