package smalti.engine.astro;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import smalti.engine.error.SmaltiException;
import smalti.engine.rows.InputFile;
import smalti.engine.rows.ReadOption;
import smalti.engine.rows.ReadOptions;
import smalti.engine.rows.Remarks;
import smalti.engine.rows.RowFormat;
import smalti.engine.rows.RowSink;
import smalti.engine.rows.TableChoice;
import uk.ac.starlink.fits.FitsHeader;
import uk.ac.starlink.fits.FitsTableBuilder;
import uk.ac.starlink.fits.FitsUtil;
import uk.ac.starlink.table.StoragePolicy;
import uk.ac.starlink.util.DataSource;
import uk.ac.starlink.util.IOUtils;

/** The binary and ASCII tables of a FITS file. */
public final class FitsFormat implements RowFormat {
    @Override
    public String name() {
        return "FITS";
    }

    @Override
    public boolean recognises(InputFile file) {
        return file.has(0, "SIMPLE  =");
    }

    @Override
    public Set<ReadOption> options() {
        return Set.of(ReadOption.TABLE);
    }

    @Override
    public void read(InputFile file, ReadOptions options, RowSink sink, Remarks remarks) throws IOException {
        StarRows.silenceStil();
        try {
            Map<Integer, String> tables = tables(file);
            if (tables.isEmpty() && file.isCompressed()) {
                throw new SmaltiException(
                        "it holds no table, and an image is read in place, so it has to be unpacked first");
            }
            int chosen = TableChoice.among(List.copyOf(tables.values()), options, remarks);
            DataSource source = StarRows.source(file);
            source.setPosition(List.copyOf(tables.keySet()).get(chosen).toString());
            StarRows.copy(new FitsTableBuilder().makeStarTable(source, false, StoragePolicy.ADAPTIVE), sink, remarks);
        } catch (EOFException early) {
            throw new SmaltiException("it is cut short", early);
        }
    }

    /** The names of the tables, by the numbers of their units. */
    private static Map<Integer, String> tables(InputFile file) throws IOException {
        Map<Integer, String> tables = new LinkedHashMap<>();
        try (InputStream bytes = file.open()) {
            for (int unit = 0; startsUnit(bytes); unit++) {
                FitsHeader header = FitsUtil.readHeader(bytes);
                if (String.valueOf(header.getStringValue("XTENSION")).endsWith("TABLE")
                        && header.getValue("ZIMAGE") == null) {
                    if (header.getValue("ZTABLE") != null) {
                        throw new SmaltiException("its table is tile-compressed; unpack it with funpack");
                    }
                    tables.put(
                            unit,
                            Objects.requireNonNullElse(
                                    header.getStringValue("EXTNAME"), Integer.toString(tables.size() + 1)));
                }
                IOUtils.skip(bytes, header.getDataByteCount());
            }
        }
        return tables;
    }

    /** The standard lets other records follow the last unit. */
    private static boolean startsUnit(InputStream bytes) throws IOException {
        bytes.mark(FitsUtil.CARD_LENG);
        String start = new String(bytes.readNBytes(8), StandardCharsets.ISO_8859_1);
        bytes.reset();
        return start.equals("SIMPLE  ") || start.equals("XTENSION");
    }
}
