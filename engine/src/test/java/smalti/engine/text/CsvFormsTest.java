package smalti.engine.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import smalti.engine.table.Reads;
import smalti.engine.table.Table;

/** The same table, saved in each of the ways that people save one. */
class CsvFormsTest extends Reads {
    private static final String HEADER = "id,name,height,when\n";
    private static final String ROWS =
            "4583627001381815937,Zoë,1234.5,2024-01-15\n2,O'Hare,,2024-02-03\n3,Köln,-0.25,2024-12-25\n";
    private static final String CLEAN = HEADER + ROWS;
    private static final List<String> TABLE = List.of(
            "id BIGINT|name VARCHAR|height DOUBLE|when DATE",
            "4583627001381815937|Zoë|1234.5|2024-01-15",
            "2|O'Hare|∅|2024-02-03",
            "3|Köln|-0.25|2024-12-25");
    private static final String EUROPEAN = CLEAN.replace(',', ';').replace('.', ',');

    static Stream<Arguments> formsThatNeedNoNote() {
        return Stream.of(
                Arguments.of("clean", CLEAN),
                Arguments.of("byte-order mark", "\uFEFF" + CLEAN),
                Arguments.of("CRLF", CLEAN.replace("\n", "\r\n")),
                Arguments.of("CR", CLEAN.replace("\n", "\r")),
                Arguments.of("mixed line ends", HEADER + ROWS.replace("\n", "\r\n")),
                Arguments.of("no last line end", CLEAN.strip()),
                Arguments.of("blank lines", "\n" + CLEAN.replace("\n", "\n\r\n  \n")),
                Arguments.of("tabs", CLEAN.replace(',', '\t')),
                Arguments.of("bars", CLEAN.replace(',', '|')),
                Arguments.of("aligned with spaces", CLEAN.replace(",,", ",nan,").replace(",", "   ")),
                Arguments.of("decimal commas", EUROPEAN),
                Arguments.of("Excel's hint", "sep=;\n" + EUROPEAN),
                Arguments.of("comments", "# made by \"me, 2024\n#\n" + CLEAN),
                Arguments.of("a header as a comment", "# " + CLEAN),
                Arguments.of("stray spaces", CLEAN.replace(",", " , ").replace("\n", " \n")),
                Arguments.of("all quoted", CLEAN.replaceAll("[^,\n]+", "\"$0\"").replace(",", ", ")),
                Arguments.of("separators after the rows", HEADER + ROWS.replace("\n", ",,\n")),
                Arguments.of("a separator after the header", HEADER.replace("\n", ",\n") + ROWS),
                Arguments.of("null", CLEAN.replace(",,", ",null,")),
                Arguments.of("NaN", CLEAN.replace(",,", ",NaN,")),
                Arguments.of("NA", CLEAN.replace(",,", ",NA,")),
                Arguments.of("day first", CLEAN.replaceAll("2024-(..)-(..)", "$2/$1/2024")),
                Arguments.of("month first", CLEAN.replaceAll("2024-0?(\\d+)-0?(\\d+)", "$1/$2/2024")),
                Arguments.of("dotted dates", CLEAN.replaceAll("2024-(..)-(..)", "$2.$1.2024")),
                Arguments.of(
                        "months' names",
                        CLEAN.replace("2024-01-15", "15 Jan 2024")
                                .replace("2024-02-03", "\"February 3, 2024\"")
                                .replace("2024-12-25", "25-DEC-2024")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void formsThatNeedNoNote(String form, String text) {
        Table table = open(write("t.csv", text));

        assertThat(lines(table)).as(form).isEqualTo(TABLE);
        assertThat(table.notes()).isEmpty();
    }

    static Stream<Arguments> formsThatAreTold() {
        return Stream.of(
                Arguments.of("Heights\n\n" + CLEAN, "starts on line 3"),
                Arguments.of("Heights,,,\n,,,\n" + CLEAN, "starts on line 3"),
                Arguments.of("Rows,3\nBy,me\n\n" + CLEAN, "(lines 1, 2)"),
                Arguments.of("Who,,What,\n" + CLEAN, "starts on line 2"),
                Arguments.of(HEADER + ",,m,day\n" + ROWS, "line 2 is read as the columns' units"),
                Arguments.of(HEADER + "---,---,---,---\n" + ROWS, "no values (line 2)"),
                Arguments.of(CLEAN + ",,,\n,,,\n", "left out 2 rows with no values (lines 5, 6)"),
                Arguments.of(CLEAN.replace("\n2,", "\n" + HEADER + "# a remark\n2,"), "the header again (lines 3, 4)"),
                Arguments.of(
                        CLEAN + "4,Ulm", "left out 1 row cut short, with fewer fields than the header's 4 (line 5)"),
                Arguments.of(
                        CLEAN + "4,Ulm,1,5,2024-01-01\n",
                        "left out 1 row with more fields than the header's 4 (line 5)"),
                Arguments.of(CLEAN.replace("1234.5", "\"1,234.5\""), "\"1,234.5\" on line 2 is read as 1234.5"),
                Arguments.of(EUROPEAN.replace("1234,5", "1.234,5"), "is read as 1234.5"),
                Arguments.of(EUROPEAN.replace("1234,5", "1\u00a0234,5"), "is read as 1234.5"),
                Arguments.of(CLEAN.replace("-0.25", "−0.25"), "is read as -0.25"),
                Arguments.of(CLEAN.replace("-0.25", "(0.25)"), "is read as -0.25"),
                Arguments.of(CLEAN.replace(",,", ",#DIV/0!,"), "like \"#DIV/0!\", read as missing (line 3)"),
                Arguments.of(CLEAN.replaceAll("2024-(..)-(..)", "$2/$1/24"), "\"15/01/24\" is read as 2024-01-15"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource
    void formsThatAreTold(String text, String note) {
        Table table = open(write("t.csv", text));

        assertThat(lines(table)).isEqualTo(TABLE);
        assertThat(table.notes()).singleElement().asString().contains(note);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM"})
    void wideEncodingsAreKnownWithOrWithoutTheirMark(String charset) {
        assertThat(lines(open(write("t.csv", CLEAN.getBytes(Charset.forName(charset))))))
                .isEqualTo(TABLE);
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252, Köln",
        "windows-1251, Москва и другие большие города России",
        "Shift_JIS, これは日本の東京にあるレストランです"
    })
    void aCodePageIsGuessedAndTold(String charset, String name) {
        Table table = open(write("t.csv", ("x,name\n1," + name + "\n").getBytes(Charset.forName(charset))));

        assertThat(lines(table)).contains("1|" + name);
        assertThat(notes(table)).contains(charset, "--encoding");
    }

    @Test
    void aStrayByteLateInUtf8SpoilsNoOtherLetter() {
        byte[] bytes = ("x,name\n" + "1,Zoë\n".repeat(30_000) + "2,K?ln\n").getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 4] = (byte) 0xf6;
        Table table = open(write("t.csv", bytes));

        assertThat(Set.copyOf(lines(table))).containsExactlyInAnyOrder("x BIGINT|name VARCHAR", "1|Zoë", "2|Köln");
        assertThat(notes(table)).contains("UTF-8 but for 1 byte");
    }

    @Test
    void aNamedEncodingIsNeverSecondGuessed() {
        Path file = write("t.csv", "x,name\n1,Łódź\n".getBytes(Charset.forName("windows-1250")));

        assertThat(lines(open(file, "encoding", "cp1250"))).contains("1|Łódź");
        assertThatThrownBy(() -> open(file, "encoding", "utf-8")).hasMessageContaining("byte 10 is not UTF-8");
    }

    @Test
    void theContentCountsAndNotTheName() {
        assertThat(lines(open(write("t.parquet", gzip(CLEAN.getBytes(StandardCharsets.UTF_8))))))
                .isEqualTo(TABLE);
        assertThat(lines(open(write("t.csv.gz", CLEAN)))).isEqualTo(TABLE);
        assertThat(lines(open(write("t.json", CLEAN)))).isEqualTo(TABLE);
    }
}
