package smalti.engine.astro;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ClassUtils;
import org.jspecify.annotations.Nullable;
import smalti.engine.error.SmaltiException;
import smalti.engine.rows.ColumnNames;
import smalti.engine.rows.Heading;
import smalti.engine.rows.InputFile;
import smalti.engine.rows.Meaning;
import smalti.engine.rows.Occurrences;
import smalti.engine.rows.Remarks;
import smalti.engine.rows.RowSink;
import smalti.engine.sql.SqlType;
import smalti.engine.typing.CellReader;
import smalti.engine.typing.DateOrder;
import smalti.engine.typing.DecimalMark;
import uk.ac.starlink.fits.BintableStarTable;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.RowSequence;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.Tables;
import uk.ac.starlink.util.Compression;
import uk.ac.starlink.util.DataSource;

/** Passes the rows of one of STIL's tables on to a sink. Used by one thread at a time. */
final class StarRows {
    /** Held, because a logger that nobody holds forgets its level. STIL would write to standard error. */
    private static final Logger STIL = Logger.getLogger("uk.ac.starlink");

    private static final Map<Class<?>, SqlType> TYPES = Map.of(
            Boolean.class,
            SqlType.BOOLEAN,
            Byte.class,
            SqlType.TINYINT,
            Short.class,
            SqlType.SMALLINT,
            Integer.class,
            SqlType.INTEGER,
            Long.class,
            SqlType.BIGINT,
            Float.class,
            SqlType.FLOAT,
            Double.class,
            SqlType.DOUBLE);
    private static final String UNSIGNED_OFFSET = BigInteger.ONE.shiftLeft(63).toString();

    private final RowSink sink;
    private final List<Heading> headings = new ArrayList<>();
    private final List<UnaryOperator<@Nullable Object>> converters = new ArrayList<>();
    private final List<Occurrences> unreadable = new ArrayList<>();
    private final @Nullable Object[] values;
    private long count;

    StarRows(StarTable table, RowSink sink, Remarks remarks) {
        List<ColumnInfo> columns = List.of(Tables.getColumnInfos(table));
        List<String> names = ColumnNames.tidy(
                columns.stream()
                        .map(column -> Objects.requireNonNullElse(column.getName(), ""))
                        .toList(),
                remarks);
        this.sink = sink;
        this.values = new Object[columns.size()];
        IntStream.range(0, columns.size()).forEach(index -> declare(names.get(index), columns.get(index)));
        sink.start(headings);
    }

    static void silenceStil() {
        STIL.setLevel(Level.OFF);
    }

    /** Passes on all of a table that can be read from its start. */
    static void copy(StarTable table, RowSink sink, Remarks remarks) throws IOException {
        StarRows rows = new StarRows(table, sink, remarks);
        try (table;
                RowSequence sequence = table.getRowSequence()) {
            while (sequence.next()) {
                rows.add(sequence.getRow(), rows.count + 1);
            }
        }
        rows.finish(table.getRowCount(), remarks);
    }

    /** The file's bytes as STIL takes them. It never maps them, so a file that shrinks meanwhile is only an error. */
    static DataSource source(InputFile file) {
        DataSource source = new DataSource() {
            @Override
            protected InputStream getRawInputStream() throws IOException {
                return file.open(0, 1);
            }
        };
        source.setName("it");
        source.setCompression(Compression.NONE);
        return source;
    }

    void add(@Nullable Object[] row, long line) {
        for (int column = 0; column < values.length; column++) {
            Object cell = present(row[column]);
            values[column] = cell == null ? null : converters.get(column).apply(cell);
            if (cell != null && values[column] == null) {
                addUnreadable(column, line, cell.toString());
            }
        }
        count++;
        sink.add(values);
    }

    void addUnreadable(int column, long line, String text) {
        unreadable.get(column).add(line, text);
    }

    /** {@code declared} is how many rows the file says that it has, or -1. */
    void finish(long declared, Remarks remarks) {
        if (count < declared) {
            throw new SmaltiException("it is cut short after " + count + " of its " + Remarks.counted(declared, "row"));
        }
        IntStream.range(0, values.length)
                .forEach(column -> unreadable
                        .get(column)
                        .remarkUnreadable(
                                headings.get(column).name(),
                                headings.get(column).type(),
                                remarks));
    }

    private void declare(String name, ColumnInfo column) {
        Class<?> content = column.getContentClass();
        SqlType type = TYPES.getOrDefault(
                ClassUtils.primitiveToWrapper(content.isArray() ? content.getComponentType() : content),
                SqlType.VARCHAR);
        UnaryOperator<@Nullable Object> converter = type.equals(SqlType.VARCHAR) ? String::valueOf : cell -> cell;
        if (content.isArray()) {
            type = type.list();
            converter = array -> IntStream.range(0, Array.getLength(array))
                    .mapToObj(index -> present(Array.get(array, index)))
                    .toList();
        } else if (type.equals(SqlType.VARCHAR) && ("timestamp".equals(column.getXtype()) || isUnsigned(column))) {
            CellReader reader = CellReader.of(
                    isUnsigned(column) ? SqlType.UBIGINT : SqlType.TIMESTAMP, DecimalMark.POINT, DateOrder.DMY);
            type = reader.type();
            converter = cell -> reader.parser().parse(String.valueOf(cell).strip());
        }
        headings.add(new Heading(name, type, Meaning.of(column.getUnitString(), column.getUCD())));
        converters.add(converter);
        unreadable.add(new Occurrences());
    }

    /** STIL gives FITS's unsigned 64-bit integers as text. */
    private static boolean isUnsigned(ColumnInfo column) {
        return UNSIGNED_OFFSET.equals(column.getAuxDatumValue(BintableStarTable.LONGOFF_INFO, String.class));
    }

    /** These formats write a missing value as NaN or as blanks. */
    private static @Nullable Object present(@Nullable Object cell) {
        boolean isMissing = (cell instanceof Double wide && wide.isNaN())
                || (cell instanceof Float narrow && narrow.isNaN())
                || (cell instanceof String text && text.isBlank())
                || (cell instanceof Character letter && letter <= ' ');
        return isMissing ? null : cell;
    }
}
