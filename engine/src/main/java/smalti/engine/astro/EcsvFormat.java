package smalti.engine.astro;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.yaml.snakeyaml.error.YAMLException;
import smalti.engine.error.SmaltiException;
import smalti.engine.rows.InputFile;
import smalti.engine.rows.Meaning;
import smalti.engine.rows.ReadOption;
import smalti.engine.rows.ReadOptions;
import smalti.engine.rows.Remarks;
import smalti.engine.rows.RowFormat;
import smalti.engine.rows.RowSink;
import smalti.engine.sql.SqlType;
import smalti.engine.text.CsvLayout;
import smalti.engine.text.CsvRows;
import smalti.engine.text.Dialect;
import smalti.engine.text.TextFile;
import smalti.engine.typing.TextRows;
import smalti.engine.typing.Typing;
import uk.ac.starlink.ecsv.EcsvColumn;
import uk.ac.starlink.ecsv.EcsvFormatException;
import uk.ac.starlink.ecsv.EcsvMeta;
import uk.ac.starlink.ecsv.SnakeYamlParser;

/**
 * Astropy's ECSV, as in Gaia's bulk files. STIL reads the header. The rows are read as any CSV's are, because STIL would
 * lose a last line with no line end, take the text for Latin-1, and pass over a bad value in silence.
 */
public final class EcsvFormat implements RowFormat {
    private static final Map<String, SqlType> TYPES = Map.ofEntries(
            Map.entry("bool", SqlType.BOOLEAN),
            Map.entry("int8", SqlType.TINYINT),
            Map.entry("uint8", SqlType.SMALLINT),
            Map.entry("int16", SqlType.SMALLINT),
            Map.entry("uint16", SqlType.INTEGER),
            Map.entry("int32", SqlType.INTEGER),
            Map.entry("uint32", SqlType.BIGINT),
            Map.entry("int64", SqlType.BIGINT),
            Map.entry("uint64", SqlType.UBIGINT),
            Map.entry("float16", SqlType.FLOAT),
            Map.entry("float32", SqlType.FLOAT),
            Map.entry("float64", SqlType.DOUBLE),
            Map.entry("string", SqlType.VARCHAR));

    @Override
    public String name() {
        return "ECSV";
    }

    @Override
    public boolean recognises(InputFile file) {
        return TextFile.start(file).filter(text -> text.startsWith("# %ECSV")).isPresent();
    }

    @Override
    public Set<ReadOption> options() {
        Set<ReadOption> options = EnumSet.of(ReadOption.MISSING, ReadOption.TYPES);
        options.addAll(CsvRows.OPTIONS);
        return options;
    }

    @Override
    public void read(InputFile file, ReadOptions options, RowSink sink, Remarks remarks) throws IOException {
        StarRows.silenceStil();
        TextFile text = TextFile.of(file, options, remarks);
        Typing.read(new CsvRows(text, layout(text), options), options, sink, remarks);
    }

    private static CsvLayout layout(TextFile file) throws IOException {
        try (BufferedReader text = file.open()) {
            List<String> yaml = new ArrayList<>();
            long lines = 1;
            String line = text.readLine();
            for (; line != null && (line.startsWith("#") || line.isBlank()); line = text.readLine(), lines++) {
                if (lines > 1 && line.startsWith("# ")) {
                    yaml.add(line.substring(2));
                }
            }
            if (line == null) {
                throw new SmaltiException("it is cut short within its header");
            }
            EcsvMeta meta = new SnakeYamlParser().parseMeta(yaml.toArray(String[]::new));
            Dialect dialect = new Dialect(meta.getDelimiter(), '"');
            List<TextRows.Column> columns =
                    Stream.of(meta.getColumns()).map(EcsvFormat::column).toList();
            if (!dialect.cut(line)
                    .equals(columns.stream()
                            .map(column -> column.name().strip())
                            .toList())) {
                throw new SmaltiException("the names on line " + lines + " are not those that its header declares");
            }
            return new CsvLayout(dialect, columns, lines);
        } catch (EcsvFormatException | YAMLException broken) {
            throw new SmaltiException(
                    "its header is broken: "
                            + String.valueOf(broken.getMessage())
                                    .lines()
                                    .findFirst()
                                    .orElse(""),
                    broken);
        }
    }

    private static TextRows.Column column(EcsvColumn<?> column) {
        Object ucd = column.getMeta() == null ? null : column.getMeta().get("ucd");
        return new TextRows.Column(
                column.getName(),
                Meaning.of(column.getUnit(), ucd instanceof String word ? word : ""),
                Optional.ofNullable(TYPES.get(String.valueOf(column.getDatatype()))));
    }
}
