package smalti.engine.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import smalti.engine.table.Reads;
import smalti.engine.table.Table;

/** Headers, rows and quotes that are in doubt. */
class CsvShapeTest extends Reads {
    private Table csv(String text, String... options) {
        return open(write("t.csv", text), options);
    }

    @Test
    void aFileWithNoHeaderLosesNoRow() {
        Table table = csv("Ann,1.5\nBo,3\n");

        assertThat(lines(table)).containsExactly("column1 VARCHAR|column2 DOUBLE", "Ann|1.5", "Bo|3.0");
        assertThat(notes(table)).contains("--header 1");
        assertThat(lines(csv("Ann,1.5\nBo,3\n", "header", "1"))).containsExactly("Ann VARCHAR|1.5 BIGINT", "Bo|3");
        assertThat(lines(csv("a,b\nc,d\n", "header", "none"))).hasSize(3);
    }

    @Test
    void yearsCanBeNames() {
        assertThat(lines(csv("country,2019,2020\nFR,1.5,2\nDE,3,4\n")).get(0))
                .isEqualTo("country VARCHAR|2019 DOUBLE|2020 BIGINT");
    }

    @Test
    void blankAndRepeatedNamesAreToldApart() {
        Table table = csv(",a,A,a_2\n0,1,2,3\n");

        assertThat(lines(table).get(0)).isEqualTo("column1 BIGINT|a BIGINT|A_3 BIGINT|a_2 BIGINT");
        assertThat(notes(table)).contains("column 3 repeats the name \"A\"");
    }

    @Test
    void aHeaderThatLacksANameIsRefusedUnlessItIsRs() {
        assertThatThrownBy(() -> csv("a,b\n1,2,3\n4,5,6\n7,8,9\n"))
                .hasMessageContaining("line 1 has 2 names, and the rows below it have 3 fields");
        assertThat(lines(csv("\"a\" \"b\"\n\"1\" 2 3\n\"2\" 5 6\n\"3\" 8 9\n", "delimiter", "space"))
                        .get(0))
                .isEqualTo("row BIGINT|a BIGINT|b BIGINT");
    }

    @Test
    void oneColumnWithDecimalCommasIsNotTwo() {
        assertThat(lines(csv("x\n1,5\n2\n3,25\n"))).containsExactly("x DOUBLE", "1.5", "2.0", "3.25");
    }

    @Test
    void oneColumnWithSpacesInItsCellsIsNotSeveral() {
        assertThat(lines(csv("name\n" + "route 66\n".repeat(30)))).startsWith("name VARCHAR", "route 66");
    }

    @Test
    void rowsThatStartWithMissingValuesAreNoHeader() {
        assertThat(lines(csv("a,b\nx,NA\n\ny,NA\nz,1\nw,2\nv,3\n"))).hasSize(6).startsWith("a VARCHAR|b BIGINT", "x|∅");
    }

    @Test
    void aRowThatStartsWithAHashIsDataIfItFits() {
        assertThat(lines(csv("colour,n\n#ff0000,3\n#00ff00,4\n"))).contains("#ff0000|3", "#00ff00|4");
        assertThat(lines(csv("#,name\n1,a\n2,b\n")).get(0)).isEqualTo("# BIGINT|name VARCHAR");
    }

    @Test
    void quotesKeepDelimitersLineEndsAndSpaces() {
        Table table = csv("x,y\n\"a,\n\"\"b\"\" \",2\n5\" disk,3\n4\n");

        assertThat(lines(table)).containsExactly("x VARCHAR|y BIGINT", "a,\n\"b\" |2", "5\" disk|3");
        assertThat(notes(table)).contains("(line 5)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"x,y\n1,a\n2,\"b\n3,c\n", "x,y\n1,a\n2,\"b\n3,\"c\"\n4,d\n", "x\ty\n1\ta\n2\t\"b\" c\n"})
    void anUnpairedQuoteNeverSwallowsRows(String text) {
        assertThatThrownBy(() -> csv(text)).hasMessageContainingAll("after line 2", "--quote none");
        assertThat(csv(text, "quote", "none").rows()).isEqualTo(text.lines().count() - 1);
    }

    @Test
    void mostlyShortRowsAreRefusedUntilTheyArePadded() {
        String text = "a,b,c\n1,2\n3,4\n5,6\n7,8,9\n";

        assertThatThrownBy(() -> csv(text)).hasMessageContainingAll("lines 2, 3, 4", "--short-rows pad");
        assertThat(lines(csv(text, "short-rows", "pad"))).contains("1|2|∅", "7|8|9");
    }

    @Test
    void manyBadRowsAreAllCounted() {
        assertThat(notes(csv("a,b\n" + "1,2\n1,2\n3\n".repeat(500))))
                .contains("left out 500 rows", "lines 4, 7, 10", "and 490 more");
    }

    @Test
    void aTotalIsPointedOutAndCanBeLeftOut() {
        String text = "name,n\na,1\nb,2\nTotal,3\n";

        assertThat(notes(csv(text))).contains("line 4 looks like a summary", "--footer 1");
        assertThat(csv(text, "footer", "1").rows()).isEqualTo(2);
    }

    @Test
    void aGzipStreamThatEndsEarlyIsNoShorterTable() {
        byte[] whole = gzip(IntStream.range(0, 50_000)
                .mapToObj(row -> row + "," + row * row + "\n")
                .collect(Collectors.joining("", "a,b\n", ""))
                .getBytes(StandardCharsets.UTF_8));

        assertThatThrownBy(() -> open(write("t.csv.gz", Arrays.copyOf(whole, whole.length / 2))))
                .hasMessageEndingWith("its gzip stream is cut short");
    }
}
