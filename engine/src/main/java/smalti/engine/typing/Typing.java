package smalti.engine.typing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smalti.engine.error.SmaltiException;
import smalti.engine.error.Spelling;
import smalti.engine.rows.ColumnNames;
import smalti.engine.rows.ReadOption;
import smalti.engine.rows.ReadOptions;
import smalti.engine.rows.Relay;
import smalti.engine.rows.Remarks;
import smalti.engine.rows.RowSink;

/** Reads a table of text twice: first to learn each column's type from all of its cells, then to deliver the values. */
public final class Typing {
    public static final Set<ReadOption> OPTIONS =
            Set.of(ReadOption.DECIMAL, ReadOption.DATES, ReadOption.MISSING, ReadOption.TYPES);

    /** Where the progress stands when the survey starts, which is after the encoding was checked. */
    public static final double START = 0.05;

    private static final double MIDDLE = 0.4;

    /** A file of JSON objects with ever new keys would otherwise fill the memory. */
    private static final int MOST_COLUMNS = 10_000;

    private static final Pattern NAMED_TYPE = Pattern.compile("\\s*(.+?)\\s*=\\s*(number|time|boolean|text)\\s*(,|$)");

    private final TextRows rows;
    private final ReadOptions options;
    private final Remarks remarks;
    private final MissingWords missing;
    private final List<ColumnSurvey> surveys = new ArrayList<>();

    private Typing(TextRows rows, ReadOptions options, Remarks remarks) {
        this.rows = rows;
        this.options = options;
        this.remarks = remarks;
        this.missing = new MissingWords(options);
    }

    public static void read(TextRows rows, ReadOptions options, RowSink sink, Remarks remarks) throws IOException {
        new Typing(rows, options, remarks).deliverTo(sink);
    }

    private void deliverTo(RowSink sink) throws IOException {
        boolean isDeclared = !rows.columns().isEmpty()
                && options.get(ReadOption.TYPES).isEmpty()
                && rows.columns().stream().allMatch(column -> column.declared().isPresent());
        if (!isDeclared) {
            try (Relay<Cells> relay = new Relay<>(this::survey)) {
                rows.read(START, MIDDLE, relay::add, remarks);
                relay.finish();
            }
        }
        TypedColumn[] columns = decide().toArray(TypedColumn[]::new);
        sink.start(Stream.of(columns).map(TypedColumn::heading).toList());
        @Nullable Object[] values = new Object[columns.length];
        rows.read(
                isDeclared ? START : MIDDLE,
                1,
                row -> {
                    for (int column = 0; column < columns.length; column++) {
                        values[column] = columns[column].valueIn(row);
                    }
                    sink.add(values);
                },
                remarks);
        Stream.of(columns).forEach(column -> column.remark(remarks));
        remarkMissingText(List.of(columns));
    }

    private void survey(Cells row) {
        surveyUpTo(row.reach());
        for (int column = row.reach() - 1; column >= 0; column--) {
            String text = Objects.requireNonNullElse(row.text(column), "").strip();
            if (!text.isEmpty()) {
                surveys.get(column).add(text, row.line());
            }
        }
    }

    private void surveyUpTo(int columns) {
        if (columns > MOST_COLUMNS) {
            throw new SmaltiException("it has more than " + Remarks.counted(MOST_COLUMNS, "column"));
        }
        while (surveys.size() < columns) {
            surveys.add(new ColumnSurvey(options, missing));
        }
    }

    private List<TypedColumn> decide() {
        List<TextRows.Column> columns = rows.columns();
        surveyUpTo(columns.size());
        // A separator at the end of each line makes no column.
        int count = columns.size();
        while (count > 0
                && columns.get(count - 1).name().isBlank()
                && surveys.get(count - 1).isBlank()) {
            count--;
        }
        List<String> names = ColumnNames.tidy(
                columns.stream().limit(count).map(TextRows.Column::name).toList(), remarks);
        Map<String, String> named = namedTypes(names);
        Verdicts verdicts = new Verdicts(surveys, rows.usualMark(), remarks);
        return IntStream.range(0, count)
                .mapToObj(index -> {
                    String name = names.get(index);
                    ColumnSurvey survey = surveys.get(index);
                    CellReader reader = Optional.ofNullable(named.get(name))
                            .map(kind -> verdicts.readerFor(name, survey, kind))
                            .or(() -> columns.get(index)
                                    .declared()
                                    .map(type -> CellReader.of(type, DecimalMark.POINT, DateOrder.DMY)))
                            .orElseGet(() -> verdicts.readerFor(name, survey));
                    return new TypedColumn(
                            index,
                            name,
                            columns.get(index).meaning(),
                            reader,
                            missing,
                            survey.holdsCodes()
                                    && options.get(ReadOption.MISSING).isEmpty());
                })
                .toList();
    }

    private Map<String, String> namedTypes(List<String> names) {
        Map<String, String> named = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        NAMED_TYPE.matcher(options.get(ReadOption.TYPES).orElse("")).results().forEach(pair -> {
            String name = pair.group(1).replaceFirst("^\"(.*)\"$", "$1");
            if (names.stream().noneMatch(name::equalsIgnoreCase)) {
                throw new SmaltiException("--types: " + Spelling.unknown("column", name, names));
            }
            named.put(name, pair.group(2));
        });
        return named;
    }

    private void remarkMissingText(List<TypedColumn> columns) {
        List<TypedColumn> affected = columns.stream()
                .filter(column -> !column.missingWords().isEmpty())
                .toList();
        if (!affected.isEmpty() && options.get(ReadOption.MISSING).isEmpty()) {
            remarks.add(Remarks.listed(affected.stream()
                            .flatMap(column -> column.missingWords().stream())
                            .distinct()
                            .toList())
                    + " is read as missing in the text of "
                    + Remarks.listed(affected.stream()
                            .map(column -> column.heading().name())
                            .toList())
                    + "; --missing names other words");
        }
    }
}
