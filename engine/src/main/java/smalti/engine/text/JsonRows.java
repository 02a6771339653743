package smalti.engine.text;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import smalti.engine.error.SmaltiException;
import smalti.engine.rows.Occurrences;
import smalti.engine.rows.Remarks;
import smalti.engine.typing.CellKind;
import smalti.engine.typing.Cells;
import smalti.engine.typing.DecimalMark;
import smalti.engine.typing.TextRows;

/** The rows of a JSON file. A nested object's keys become columns such as {@code a.b}, and a list stays as its text. For one thread. */
final class JsonRows implements TextRows {
    private final TextFile file;
    private final JsonOutline outline;
    private final List<Column> columns;
    private final Map<String, Integer> byKey = new HashMap<>();

    JsonRows(TextFile file, JsonOutline outline) {
        this.file = file;
        this.outline = outline;
        this.columns = new ArrayList<>(outline.columns());
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public Optional<DecimalMark> usualMark() {
        return Optional.of(DecimalMark.POINT);
    }

    @Override
    public void read(double from, double to, Consumer<Cells> rows, Remarks remarks) throws IOException {
        try (BufferedReader text = file.open(from, to)) {
            if (outline.shape() == JsonOutline.Shape.LINES) {
                readLines(text, rows, remarks);
                return;
            }
            try (JsonParser json = JsonOutline.JSON.createParser(text)) {
                json.nextToken();
                switch (outline.shape()) {
                    case COLUMNS -> readColumns(json, rows);
                    case MEMBER -> {
                        while (!outline.member().equals(json.nextFieldName())) {
                            json.nextToken();
                            json.skipChildren();
                        }
                        json.nextToken();
                        readList(json, rows, remarks);
                    }
                    case LIST -> {
                        do {
                            readList(json, rows, remarks);
                        } while (json.nextToken() != null);
                    }
                    default -> {
                        do {
                            rows.accept(row(json, lineOf(json)));
                        } while (json.nextToken() != null);
                    }
                }
            }
        }
    }

    /** A line that is broken spoils no other. */
    private void readLines(BufferedReader text, Consumer<Cells> rows, Remarks remarks) throws IOException {
        Occurrences broken = new Occurrences();
        long number = 0;
        for (String line = text.readLine(); line != null; line = text.readLine()) {
            number++;
            List<Cells> found = new ArrayList<>(1);
            try (JsonParser json = JsonOutline.JSON.createParser(line.replaceFirst("^\\x{FEFF}|,\\s*$", ""))) {
                while (json.nextToken() != null) {
                    if (json.currentToken() != JsonToken.START_OBJECT) {
                        throw new JsonParseException(json, "no object");
                    }
                    found.add(row(json, number));
                }
            } catch (JsonProcessingException failure) {
                broken.add(number, line);
                continue;
            }
            found.forEach(rows);
        }
        broken.remarkLeftOut("cut short or with no JSON object", remarks);
    }

    private void readList(JsonParser json, Consumer<Cells> rows, Remarks remarks) throws IOException {
        if (json.currentToken() != JsonToken.START_ARRAY) {
            throw new JsonParseException(json, "expected a list of rows");
        }
        Occurrences uneven = new Occurrences();
        int width = outline.columns().size();
        for (boolean isFirst = true; json.nextToken() != JsonToken.END_ARRAY; isFirst = false) {
            boolean isList = json.currentToken() == JsonToken.START_ARRAY;
            Cells row = row(json, lineOf(json));
            if (isList && isFirst && width == 0) {
                width = row.size();
                if (IntStream.range(0, width)
                        .allMatch(column -> row.isQuoted(column) && CellKind.of(row.text(column)) == CellKind.WORDS)) {
                    IntStream.range(0, width)
                            .forEach(column ->
                                    columns.set(column, Column.named(row.texts().get(column))));
                    remarks.add("the first list is read as the columns' names");
                    continue;
                }
            }
            if (isList && row.size() != width) {
                uneven.add(row.line(), "");
            } else {
                rows.accept(row);
            }
        }
        uneven.remarkLeftOut("with more or fewer values than " + width, remarks);
    }

    /** The rows are whole only once the last column has been read, so all are held. */
    private void readColumns(JsonParser json, Consumer<Cells> rows) throws IOException {
        Map<String, Cells> byLabel = new LinkedHashMap<>();
        Set<Integer> lengths = new HashSet<>();
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            boolean isList = json.nextToken() == JsonToken.START_ARRAY;
            int count = 0;
            for (; !json.nextValue().isStructEnd(); count++) {
                long line = lineOf(json);
                put(
                        json,
                        key,
                        byLabel.computeIfAbsent(
                                isList ? Integer.toString(count) : json.currentName(),
                                label -> new Cells(line, columns.size())));
            }
            if (isList && lengths.add(count) && lengths.size() > 1) {
                throw new SmaltiException("its lists differ in length, so they are not the columns of one table");
            }
        }
        byLabel.values().forEach(rows);
    }

    private Cells row(JsonParser json, long line) throws IOException {
        Cells row = new Cells(line, columns.size());
        if (json.currentToken() == JsonToken.START_ARRAY) {
            for (int column = 0; json.nextToken() != JsonToken.END_ARRAY; column++) {
                if (column == columns.size()) {
                    columns.add(Column.named(""));
                }
                set(json, column, row);
            }
        } else if (json.currentToken() == JsonToken.START_OBJECT) {
            putAll(json, "", row);
        } else {
            put(json, "value", row);
        }
        return row;
    }

    private void putAll(JsonParser json, String prefix, Cells row) throws IOException {
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            json.nextToken();
            put(json, prefix + key.strip(), row);
        }
    }

    private void put(JsonParser json, String key, Cells row) throws IOException {
        if (json.currentToken() == JsonToken.START_OBJECT) {
            putAll(json, key + ".", row);
            return;
        }
        // A key that is given twice gets a second column, so that neither value is lost.
        String slot = key;
        while (row.text(columnOf(slot, key)) != null) {
            slot += "\0";
        }
        set(json, columnOf(slot, key), row);
    }

    private int columnOf(String slot, String name) {
        return byKey.computeIfAbsent(slot, unseen -> {
            columns.add(Column.named(name));
            return columns.size() - 1;
        });
    }

    private static void set(JsonParser json, int column, Cells row) throws IOException {
        JsonToken token = json.currentToken();
        if (token.isStructStart()) {
            StringWriter text = new StringWriter();
            try (JsonGenerator copy = JsonOutline.JSON.createGenerator(text)) {
                copy.copyCurrentStructureExact(json);
            }
            row.set(column, text.toString(), true);
        } else {
            row.set(column, token == JsonToken.VALUE_NULL ? null : json.getText(), token == JsonToken.VALUE_STRING);
        }
    }

    private static long lineOf(JsonParser json) {
        return json.currentTokenLocation().getLineNr();
    }
}
