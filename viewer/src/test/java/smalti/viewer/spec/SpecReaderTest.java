package smalti.viewer.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import smalti.engine.error.SmaltiException;
import smalti.engine.selection.Resolution;
import smalti.engine.table.Location;
import smalti.viewer.Samples;

class SpecReaderTest {
    @TempDir
    Path folder;

    private DashboardSpec parse(String text) {
        return SpecReader.parse(Location.of(folder.resolve("s.yaml")), text);
    }

    @Test
    void plotsTakeTheDefaultsAndComeInReadingOrder() {
        DashboardSpec spec = parse(Samples.CROSSFILTER);
        assertThat(spec.layout().plots()).extracting(PlotSpec::name).containsExactly("map", "zs", "ys");
        assertThat(List.of(spec.layout().width(), spec.layout().height())).containsExactly(780, 250);
        assertThat(spec.selections()).containsExactly(entry("brush", Resolution.CROSSFILTER));
        assertThat(spec.tables().get(0).file()).isEqualTo(Location.of(folder.resolve("t.csv")));
    }

    @Test
    void jsonIndentedWithTabsIsRead() {
        PlotSpec plot =
                (PlotSpec) parse("{\n\t\"plot\": [],\n\t\"xDomain\": [1e3, -5],\n\t\"margin\": 0, \"marginTop\": 7\n}")
                        .layout();
        assertThat(plot.x().domain()).contains(new Extent(-5, 1000));
        assertThat(plot.x().isReversed()).isTrue();
        assertThat(plot.margins()).isEqualTo(new PlotSpec.Margins(0, 7, 0, 0));
    }

    @Test
    void aSelectionThatLinksPlotsNeedNotBeDeclared() {
        assertThat(parse(Samples.CROSSFILTER.replaceFirst("params:.*", "")).selections())
                .containsExactly(entry("brush", Resolution.INTERSECT));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            yDomain        | yDomian        | s.yaml:10:5: unknown plot attribute "yDomian"; did you mean "yDomain"?
            viridis        | virdis         | s.yaml:11:18: unknown colour scheme "virdis"; did you mean "viridis"?
            hconcat        | hconcta        | s.yaml:5:1: unknown key "hconcta"; did you mean "hconcat"?
            plotDefaults   | plotDefault    | s.yaml:4:1: unknown key "plotDefault"; did you mean "plotDefaults"?
            from: t        | from: tt       | s.yaml:8:39: unknown table "tt"; did you mean "t"?
            as: $brush     | as: $bruhs     | s.yaml:9:35: unknown selection "$bruhs"; did you mean "$brush"?
            crossfilter    | crosfilter     | did you mean "crossfilter"?
            [0, 100] }     | [0, 100 }      | s.yaml:4:59: broken YAML:
            width: 260     | width: wide    | s.yaml:4:24: expected a number, but found "wide"
            width: 260     | width: 50      | the margins leave no room
            width: 260     | height: 260    | s.yaml:4:30: the key "height" is given twice
            width: 260     | xScale: log    | the domain of a log scale must lie above 0
            [0, 100] }     | [1, 1] }       | the two ends of a domain must differ
            name: zs       | name: map      | two plots are named "map"
            """)
    void aMistakeIsNamedWithItsPlace(String right, String wrong, String message) {
        String text = Samples.CROSSFILTER.replaceFirst(Pattern.quote(right), Matcher.quoteReplacement(wrong));
        assertThatThrownBy(() -> parse(text))
                .isInstanceOf(SmaltiException.class)
                .hasMessageContaining(message)
                .hasMessageNotContaining("\n");
    }

    @Test
    void runawayDocumentsAreRefused() {
        assertThatThrownBy(() -> parse("")).hasMessageContaining("empty");
        assertThatThrownBy(() -> parse("a: " + "[".repeat(20_000))).isInstanceOf(SmaltiException.class);
        assertThatThrownBy(() -> parse("a: &a [*a]")).hasMessageContaining("nested more than");
        String doubling = IntStream.range(1, 24)
                .mapToObj(level -> "a" + level + ": &a" + level + " [*a" + (level - 1) + ", *a" + (level - 1) + "]\n")
                .collect(Collectors.joining("", "a0: &a0 [1, 1]\n", ""));
        assertThatThrownBy(() -> parse(doubling)).hasMessageContaining("values");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aFileWithAByteOrderMarkAndWindowsLineEndsIsRead(String charset) throws IOException {
        String text =
                (char) 0xFEFF + Samples.CROSSFILTER.replace("Test", "Étoiles").replace("\n", "\r\n");
        Path file = Files.writeString(folder.resolve("s.yaml"), text, Charset.forName(charset));
        assertThat(SpecReader.read(file).title()).isEqualTo("Étoiles");
    }
}
