package smalti.engine.text;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import smalti.engine.rows.Meaning;
import smalti.engine.rows.ReadOptions;
import smalti.engine.rows.Remarks;
import smalti.engine.rows.TableChoice;
import smalti.engine.typing.TextRows;

/**
 * Where the rows are in a JSON file.
 *
 * @param member the key of the list of rows, for {@link Shape#MEMBER}
 * @param columns for rows that are lists, as far as the file names them beside the rows
 */
record JsonOutline(Shape shape, String member, List<TextRows.Column> columns) {
    enum Shape {
        /** A list of rows. */
        LIST,
        /** An object with a list of rows under some key. */
        MEMBER,
        /** An object with a list or an object for each column. */
        COLUMNS,
        /** An object on each line. */
        LINES,
        /** Objects one after another, each on any number of lines. */
        SEQUENCE
    }

    static final JsonMapper JSON = JsonMapper.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .build();

    /** Under these keys, pandas and the Virtual Observatory's services describe the columns. */
    private static final Set<String> HEADINGS = Set.of("columns", "metadata", "fields");

    static JsonOutline of(TextFile file, ReadOptions options, Remarks remarks) throws IOException {
        if (file.file().isNamed("jsonl|ndjson")
                && !TextFile.start(file.file()).orElse("").matches("(?s)\\s*(\\[|\\{\\s*\\R).*")) {
            return plain(Shape.LINES);
        }
        try (JsonParser json = JSON.createParser(file.open())) {
            return json.nextToken() == JsonToken.START_OBJECT ? ofObject(json, options, remarks) : plain(Shape.LIST);
        }
    }

    private static JsonOutline ofObject(JsonParser json, ReadOptions options, Remarks remarks) throws IOException {
        int firstLine = json.currentTokenLocation().getLineNr();
        List<String> tables = new ArrayList<>();
        List<TextRows.Column> columns = new ArrayList<>();
        Set<JsonToken> kinds = EnumSet.noneOf(JsonToken.class);
        Optional<String> headings = Optional.empty();
        boolean hasListRows = false;
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            JsonToken kind = json.nextToken();
            kinds.add(kind);
            if (kind == JsonToken.START_ARRAY && HEADINGS.contains(key) && headings.isEmpty()) {
                JsonNode list = JSON.readTree(json);
                list.forEach(item -> columns.add(new TextRows.Column(
                        item.isObject() ? item.path("name").asText() : item.asText(),
                        Meaning.of(
                                item.path("unit").textValue(), item.path("ucd").textValue()),
                        Optional.empty())));
                headings = Optional.of(key);
            } else if (kind == JsonToken.START_ARRAY) {
                if (json.nextToken().isStructStart()) {
                    tables.add(key);
                    hasListRows |= json.currentToken() == JsonToken.START_ARRAY;
                }
                while (json.currentToken() != JsonToken.END_ARRAY) {
                    json.skipChildren().nextToken();
                }
            } else {
                json.skipChildren();
            }
        }
        int lastLine = json.currentTokenLocation().getLineNr();
        if (hasMore(json)) {
            return plain(firstLine == lastLine ? Shape.LINES : Shape.SEQUENCE);
        }
        if (!tables.isEmpty()) {
            return new JsonOutline(
                    Shape.MEMBER,
                    tables.get(TableChoice.among(tables, options, remarks)),
                    hasListRows ? columns : List.of());
        }
        return plain(kinds.size() == 1 && kinds.iterator().next().isStructStart() ? Shape.COLUMNS : Shape.SEQUENCE);
    }

    private static boolean hasMore(JsonParser json) throws IOException {
        try {
            return json.nextToken() != null;
        } catch (JsonProcessingException badSecondLine) {
            return true;
        }
    }

    private static JsonOutline plain(Shape shape) {
        return new JsonOutline(shape, "", List.of());
    }
}
