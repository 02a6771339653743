package smalti.viewer.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import smalti.viewer.Scripted;
import smalti.viewer.spec.Extent;

class ScalesTest {
    private static final String CSV =
            "name,v,day,color\na,1,2020-01-01,red\nb,4,2020-01-09,lime\nc,9,2020-06-01,#00f\n";
    private static final String BARS = "plot: [{mark: barY, data: {from: t}, x: name, y: v, ";

    @TempDir
    Path folder;

    private Scripted open(String layout) {
        return Scripted.overCsv(folder, CSV, layout);
    }

    private static Extent across(Scripted plot, String... actions) {
        plot.run(actions);
        return plot.dashboard.plot("1").frame().x().domain();
    }

    @Test
    void anotherMarkDoesNotWidenAHistogramsGivenDomain() {
        try (Scripted plot = open(
                "plot: [{mark: rectY, data: {from: t}, x: {bin: v}, y: {count: }}, {mark: ruleX, data: [100]}]\nxDomain: [0, 5]")) {
            assertThat(across(plot)).isEqualTo(new Extent(0, 5));
        }
    }

    @Test
    void aListFollowsTheParamsInIt() {
        try (Scripted plot =
                open("params: {hi: 7, ends: [0, $hi]}\nplot: [{mark: dot, data: {from: t}, x: v}]\nxDomain: $ends")) {
            assertThat(across(plot, "set hi 25")).isEqualTo(new Extent(0, 25));
        }
    }

    @Test
    void aColumnOfColoursGivesThoseColours() {
        try (Scripted plot = open(BARS + "fill: color}]")) {
            assertThat(List.of(plot.colorAt(1.5, 0.5), plot.colorAt(2.5, 0.5)))
                    .containsExactly(Color.GREEN, Color.BLUE);
        }
    }

    @Test
    void eachValueOfALongerColourDomainTakesItsOwnColour() {
        try (Scripted plot = open(
                BARS + "fill: v}]\ncolorScale: linear\ncolorDomain: [1, 4, 16]\ncolorRange: [black, lime, black]")) {
            assertThat(plot.colorAt(1.5, 0.5).getGreen()).isGreaterThan(250);
        }
    }

    @Test
    void textOnAScaleOfNumbersIsReadAsNumbersOrFailsWithItsLine() {
        try (Scripted plot = open("plot: [{mark: dot, data: {from: t}, x: {sql: \"v || '0'\"}}]\nxScale: linear")) {
            assertThat(across(plot)).isEqualTo(new Extent(10, 90));
        }
        assertThatThrownBy(() -> open("plot: [{mark: dot, data: {from: t}, x: name}]\nxScale: utc"))
                .hasMessageContaining("spec.yaml:2")
                .hasMessageContaining("\"a\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"2|c b", "-2|b a", "[1, 2]|b", "[2, 9]|a"})
    void aLimitKeepsASliceOfTheCategories(String limit, String names) {
        try (Scripted plot = open(BARS.replace("y: v", "y: {sum: v}") + "sort: {x: -y, limit: " + limit + "}}]")) {
            assertThat(plot.rows("1")).extracting(row -> row.get("x")).containsExactly(names.split(" "));
        }
    }

    @Test
    void aRunningTotalCanBeOrderedByAPartOfADate() {
        try (Scripted plot = open(
                "plot: [{mark: lineY, data: {from: t}, x: {dateMonth: day}, y: {sum: {count: }, orderby: {dateMonth: day}}}]")) {
            assertThat(plot.rows("1")).extracting(row -> row.get("y")).containsExactly("2", "3");
        }
    }

    @Test
    void aSliderOverOneValueCanBeSetToIt() {
        try (Scripted plot = Scripted.overCsv(
                folder,
                "v\n5\n",
                "vconcat: [{input: slider, label: V, from: t, column: v, as: $s}, {plot: [{mark: dot, data: {from: t, filterBy: $s}, x: v}]}]")) {
            assertThat(plot.run("set V 5", "values 1")).containsExactly("x", "5");
        }
    }
}
