package smalti.engine.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import smalti.engine.rows.Meaning;
import smalti.engine.table.Reads;
import smalti.engine.table.Table;

class JsonFormatTest extends Reads {
    private static final String FIRST = "{\"id\": 4583627001381815937, \"when\": \"2024-01-15\", \"h\": 1}";
    private static final String SECOND = "{\"h\": 2.5, \"id\": 2}";
    private static final List<String> TABLE =
            List.of("id BIGINT|when DATE|h DOUBLE", "4583627001381815937|2024-01-15|1.0", "2|∅|2.5");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[" + FIRST + ", " + SECOND + "]",
                "\uFEFF// exported\r\n[\r\n" + FIRST + ",\r\n" + SECOND + ",\r\n]",
                FIRST + "\n\n" + SECOND,
                "{\n\"id\": 4583627001381815937, \"when\": \"2024-01-15\", \"h\": 1}\n" + SECOND,
                "{\"count\": 2, \"tags\": [], \"rows\": [" + FIRST + ", " + SECOND + "]}",
                "{\"id\": [4583627001381815937, 2], \"when\": [\"2024-01-15\", null], \"h\": [1, 2.5]}",
                "{\"id\": {\"0\": 4583627001381815937, \"1\": 2}, \"when\": {\"0\": \"2024-01-15\"}, \"h\": {\"1\": 2.5, \"0\": 1}}",
                "{\"data\": [[4583627001381815937, \"2024-01-15\", 1], [2, NaN, \"2.5\"]], \"columns\": [\"id\", \"when\", \"h\"]}",
                "[[\"id\", \"when\", \"h\"], [4583627001381815937, \"15 Jan 2024\", 1], [2, \"n/a\", 2.5]]"
            })
    void everyShapeGivesTheSameTable(String text) {
        assertThat(lines(open(write("t.json", text)))).isEqualTo(TABLE);
        assertThat(lines(open(write("t.txt", gzip(text.getBytes(StandardCharsets.UTF_16))))))
                .isEqualTo(TABLE);
    }

    @Test
    void anArchivesMetadataGivesNamesAndUnits() {
        Table table = open(write(
                "t.json",
                "{\"metadata\": [{\"name\": \"ra\", \"unit\": \"deg\", \"ucd\": \"pos.eq.ra\"}], \"data\": [[1.5]]}"));

        assertThat(table.meaning(table.column("ra"))).isEqualTo(new Meaning("deg", "pos.eq.ra"));
    }

    @Test
    void nestedObjectsBecomeColumnsAndNothingIsLost() {
        Table table = open(write("t.jsonl", "{\"a\": {\"b\": 1}, \"list\": [1, 0.10], \"k\": \"\", \"k\": \"NA\"}\n"));

        assertThat(lines(table)).containsExactly("a.b BIGINT|list VARCHAR|k VARCHAR|k_2 VARCHAR", "1|[1,0.10]||NA");
    }

    @Test
    void aBrokenLineIsCountedAndSpoilsNoOther() {
        Table table = open(write("t.jsonl", "oops\n" + FIRST + "\n" + SECOND + "\n{\"id\": 3, \"h"));

        assertThat(open(write("u.jsonl", FIRST + "\noops\n" + SECOND + "\n{\"id\": 3, \"h"))
                        .notes())
                .containsExactly("left out 2 rows cut short or with no JSON object (lines 2, 4)");
        assertThat(table.rows()).isEqualTo(2);
    }

    @Test
    void aListThatEndsEarlyIsNoShorterTable() {
        assertThatThrownBy(() -> open(write("t.json", "[" + FIRST + ",\n" + SECOND)))
                .hasMessageEndingWith("as JSON: it is cut short on line 2");
        assertThatThrownBy(() -> open(write("t.json", "[" + FIRST + "\n" + SECOND + "]")))
                .hasMessageContaining("it is broken on line 2");
    }

    @Test
    void oneOfSeveralListsIsChosen() {
        Path file = write("t.json", "{\"nodes\": [{\"a\": 1}], \"links\": [{\"b\": 2}]}");

        assertThat(notes(open(file))).contains("the first of 2 tables (\"nodes\", \"links\")");
        assertThat(lines(open(file, "table", "links"))).containsExactly("b BIGINT", "2");
    }
}
