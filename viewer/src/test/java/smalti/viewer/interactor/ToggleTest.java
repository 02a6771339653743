package smalti.viewer.interactor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import smalti.viewer.Scripted;

class ToggleTest {
    private static final String LAYOUT = """
params: {all: {select: intersect, include: $picked}}
hconcat:
- plot: [{mark: barY, data: {from: t}, x: c, y: {count: null}}, {select: toggle, channels: [x], as: $picked}]
- plot: [{mark: barY, data: {from: t, filterBy: $all}, x: {sql: "'rows'"}, y: {sum: weight}}]
""";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
O'Hare | b
7 | 9007199254740993
0.7 | 1e30
true | false
2020-02-29 | 2021-01-01
2020-02-29 10:00:00 | 2020-02-29 10:00:01
""")
    void pickingAValueAndNullTakesTheRowsOfBoth(String first, String second) {
        try (Scripted view = Scripted.overCsv(folder, "c,weight\n" + first + ",1\n" + second + ",10\n,100\n", LAYOUT)) {
            assertThat(view.run("pick 1 \"" + first + "\" NULL", "values 2")).endsWith("rows,101");
            assertThat(view.run("pick 1 \"" + second + "\"", "values 2")).endsWith("rows,10");
            assertThat(view.run("clear 1", "values 2")).endsWith("rows,111");
            assertThatThrownBy(() -> view.run("pick 1 zebra")).hasMessageContaining("unknown value \"zebra\"");
        }
    }

    @Test
    void theTwoZerosAreOneCategory() {
        try (Scripted view = Scripted.overCsv(folder, "c,weight\n0.0,1\n-0.0,10\n0.5,100\n", LAYOUT)) {
            assertThat(view.run("pick 1 0", "values 1", "values 2"))
                    .containsExactly("x,y", "0,2", "0.5,1", "x,y", "rows,11");
        }
    }

    @Test
    void aSelectionCannotIncludeItself() {
        assertThatThrownBy(() -> Scripted.overCsv(
                        folder,
                        "c,weight\na,1\n",
                        LAYOUT.replace("params: {", "params: {picked: {select: union, include: [$all]}, ")))
                .hasMessageContaining("would include itself");
    }
}
