package smalti.viewer.mark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.assertj.core.util.DoubleComparator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import smalti.glrender.layer.DotLayer;
import smalti.viewer.Scripted;
import smalti.viewer.plot.Plot;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.spec.CssColors;
import smalti.viewer.spec.Extent;

class RowMarksTest {
    private static final String CSV =
            "i,g,v,day\n1,a,2,2020-01-05\n2,b,8,2020-03-01\n3,a,3,2021-01-20\n4,b,7,2021-03-01\n5,a,,2021-03-02\n";

    @TempDir
    Path folder;

    private Scripted plot(String mark, String attributes) {
        return Scripted.overCsv(folder, CSV, "plot: [{data: {from: t}, mark: " + mark + "}]\n" + attributes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        dot, x: i, y: v, fill: g, r: v                       | x,y,r,fill 1,2,2,a 2,8,8,b 3,3,3,a 4,7,7,b 5,,,a
        dot, x: g, y: {avg: v}                               | x,y a,2.5 b,7.5
        text, x: i, text: g, filter: {sql: i % 2 = 0}        | x,text 2,b 4,b
        text, x: i, y: v, z: g, select: maxY                 | x,y,z 3,3,a 2,8,b
        ruleY, y: {max: v}                                   | y 8
        tickX, x: {min: v}, y: g                             | x,y 2,a 7,b
        cell, x: g, y: {sql: year(day)}, fill: {count: }     | x,y,fill a,2020,1 a,2021,2 b,2020,1 b,2021,1
        rect, x: {bin: i, step: 5}, y: {bin: v, step: 5}, fill: {sum: v} | x1,x2,y1,y2,fill 0,5,0,5,5 0,5,5,10,15
        rectY, x1: i, x2: {sql: i + 1}, y: v, filter: {sql: i < 3} | x1,x2,y 1,2,2 2,3,8
        lineY, x: {sql: -i}, y: v                            | x,y -5, -4,7 -3,3 -2,8 -1,2
        lineY, x: {dateMonth: day}, y: {count: }             | x,y 2012-01-01T00:00:00Z,2 2012-03-01T00:00:00Z,3
        areaY, x: {dateDay: day}, y: {count: g, distinct: true} | x,y 2012-01-01T00:00:00Z,1 2012-01-02T00:00:00Z,1 2012-01-05T00:00:00Z,1 2012-01-20T00:00:00Z,1
        barY, x: g, y: {argmax: [i, v]}                      | x,y a,3 b,2
        barY, x: g, y: {quantile: [v, 0.25]}                 | x,y a,2.25 b,7.25
        barX, y: g, x: {agg: max(v) / min(v)}, sort: {y: -x, limit: 1} | x,y 1.5,a
        lineY, x: i, y: {sum: v, orderby: i, rows: [-1, 0]}  | x,y 1,2 2,10 3,11 4,10 5,7
        lineY, x: i, y: {sum: v, orderby: i, rows: [1, 1], exclude: current row} | x,y 1,8 2,5 3,15 4,3 5,7
        lineY, x: i, y: {count: , orderby: day, range: [{months: 2}, 0]} | x,y 1,1 2,2 3,1 4,2 5,3
        lineY, x: i, y: {lag: v, partitionby: g, orderby: i} | x,y 1, 2, 3,2 4,8 5,3
        barY, x: g, y: {sum: {sum: v}, orderby: g}           | x,y a,5 b,20
        dot, x: i, y: {sql: v - (SELECT min(v) FROM t WHERE g = source.g)} | x,y 1,0 2,1 3,1 4,0 5,
        """)
    void aMarkHasTheRowsThatItsChannelsAskFor(String mark, String rows) {
        try (Scripted view = plot(mark, "")) {
            assertThat(view.run("values 1")).containsExactly(rows.split(" "));
        }
    }

    @Test
    void valuesCountsOnlyMarksWithData() {
        try (Scripted view = Scripted.overCsv(
                folder,
                CSV,
                "plot: [{mark: frame}, {mark: gridX}, {mark: ruleY, data: [0, 4]}, {mark: line, data: [[1, 2], [3, 4]]}]")) {
            assertThat(view.run("values 1", "values 1 2")).containsExactly("y", "0", "4", "x,y", "1,2", "3,4");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ''                       | 20 | 4   | red
        ''                       | 20 | 6   | blue
        , reverse: true          | 20 | 14  | blue
        , reverse: true          | 20 | 16  | red
        , order: -sum            | 20 | 4   | blue
        , offset: normalize      | 1  | 0.2 | red
        , offset: normalize      | 1  | 0.3 | blue
        """)
    void barsStandOnEachOther(String options, double top, double height, String color) {
        try (Scripted view = plot("barY, x: {sql: 0}, y: {sum: v}, fill: g" + options, "colorRange: [red, blue]")) {
            assertThat(view.colorAt(0.5, height))
                    .isEqualTo(CssColors.parse(color).orElseThrow());
            assertThat(view.dashboard.plot("1").frame().y().domain()).isEqualTo(new Extent(0, top));
        }
    }

    @Test
    void areasStackUpwardsAndDownwardsFromZero() {
        try (Scripted view = Scripted.overCsv(
                folder,
                "x,g,y\n0,a,1\n1,a,1\n0,b,2\n1,b,2\n0,c,-1\n1,c,-1\n",
                "plot: [{mark: areaY, data: {from: t}, x: x, y: y, fill: g}]\ncolorRange: [red, blue, lime]")) {
            assertThat(DoubleStream.of(0.9, 1.1, 2.9, -0.5).mapToObj(y -> view.colorAt(0.5, y)))
                    .containsExactly(Color.RED, Color.BLUE, Color.BLUE, Color.GREEN);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        `colorRange: [black, white]\\ncolorDomain: [0, 10]`                        | 3 | #4d4d4d
        `colorRange: [black, white]\\ncolorScale: log\\ncolorDomain: [1, 9]`       | 3 | #808080
        `colorRange: [red, lime, blue]\\ncolorScale: threshold\\ncolorDomain: [3, 8]` | 3 | #00ff00
        `colorRange: [red, blue]\\ncolorScale: quantile`                           | 4 | #0000ff
        `colorRange: [red, lime, blue]\\ncolorScale: quantize`                     | 1 | #ff0000
        `colorRange: [red, lime]\\ncolorScale: ordinal\\ncolorDomain: [8, 3]`      | 3 | #00ff00
        `colorRange: [black, white]\\ncolorScale: diverging\\ncolorPivot: 3`       | 3 | #808080
        """)
    void aValueHasTheColourOfItsScale(String attributes, int row, String color) {
        try (Scripted view = plot("cell, x: i, y: {sql: 0}, fill: v", attributes.replace("\\n", "\n"))) {
            assertThat(view.colorAt(row - 0.5, 0.5))
                    .isEqualTo(CssColors.parse(color).orElseThrow());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3000})
    void aDotHasTheRadiusOfItsValueHoweverManyThereAre(int copies) {
        try (Scripted view = Scripted.overCsv(
                folder,
                "x,v\n" + "0,16\n".repeat(copies) + "1,4\n",
                "plot: [{mark: dot, data: {from: t}, x: x, r: v, fill: red}]\nrRange: [0, 20]\nxDomain: [-1, 2]\naxis: null")) {
            BufferedImage picture = view.picture();
            Plot plot = view.dashboard.plot("1");
            int[] line = picture.getRGB(
                    0, (int) plot.whole().getCenterY(), picture.getWidth(), 1, null, 0, picture.getWidth());
            assertThat((double) IntStream.of(line)
                            .filter(argb -> (argb & 0xff) < 128)
                            .count())
                    .isCloseTo(40 + 20, within(2.0));
            assertThat(plot.layers(1).stream().anyMatch(DotLayer.class::isInstance))
                    .isEqualTo(copies > 1);
        }
    }

    @Test
    void eachFacetShowsItsOwnRows() {
        try (Scripted view = plot("dot, x: i, y: v, fx: g, fill: red, r: 5", "inset: 20")) {
            assertThat(List.of(view.colorAt(3, 3), view.colorAt(4, 7))).containsExactly(Color.RED, Color.WHITE);
            Plot plot = view.dashboard.plot("1");
            PlotFrame second = plot.frameAt(new Point2D.Double(plot.whole().getMaxX(), 100));
            assertThat(new Color(view.picture().getRGB((int) second.x().toPixel(4), (int)
                            second.y().toPixel(7))))
                    .isEqualTo(Color.RED);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        ``              | 2 | 3
        xDomain: Fixed  | 1 | 5
        xZero: true     | 0 | 3
        xDomain: $brush | 1.5 | 3.5
        """)
    void anAxisFollowsTheFilterUnlessItIsFixed(String attribute, double lo, double hi) {
        try (Scripted view = Scripted.overCsv(folder, CSV, """
        vconcat:
          - {plot: [{mark: dot, data: {from: t, filterBy: $brush}, x: i}], %s}
          - {plot: [{mark: dot, data: {from: t}, x: i}, {select: intervalX, as: $brush}], xDomain: [0, 5.8]}
        """.formatted(attribute))) {
            view.run("brush 2 0.1 0.2", "brush 2 1.5 3.5");
            assertThat(view.dashboard.plot("1").frame().x().domain()).isEqualTo(new Extent(lo, hi));
        }
    }

    @Test
    void paramsStandForAttributesOptionsAndTables() {
        try (Scripted view = Scripted.overCsv(folder, CSV, """
        params: {ends: [0, $top], top: 10, color: red, frame: [0, 0], day: {date: 2020-03-01}}
        plot:
          - {mark: rectY, data: {from: t}, x1: i, x2: {sql: i + 1}, y: {sum: v, orderby: i, rows: $frame}, fill: $color}
          - {mark: text, data: {from: t}, x: {sql: count(*) FILTER (day > $day)}}
        yDomain: $ends
        """)) {
            assertThat(view.colorAt(2.5, 5)).isEqualTo(Color.RED);
            assertThat(view.run("values 1 2", "set day 2021-03-01", "values 1 2"))
                    .containsExactly("x", "3", "x", "1");
            assertThat(view.run("set ends '[0, 40]'", "set color blue", "set frame '[null, 0]'", "values 1"))
                    .endsWith("5,6,20");
            assertThat(view.dashboard.plot("1").frame().y().domain()).isEqualTo(new Extent(0, 40));
            assertThat(view.colorAt(5.5, 15)).isEqualTo(Color.BLUE);
        }
    }

    @Test
    void aHighlightDimsWhatItsSelectionLeavesOut() {
        try (Scripted view = Scripted.overCsv(
                folder,
                CSV,
                "plot: [{mark: barY, data: {from: t}, x: g, y: {sum: v}, fill: red}, {select: toggleX, as: $s}, {select: highlight, by: $s, fill: blue}]")) {
            view.run("pick 1 b");
            assertThat(List.of(view.colorAt(0.5, 1), view.colorAt(1.5, 1))).containsExactly(Color.BLUE, Color.RED);
            view.run("clear 1");
            assertThat(view.colorAt(0.5, 1)).isEqualTo(Color.RED);
        }
    }

    @Test
    void errorBarsAndRegressionsAreOneForEachColour() {
        try (Scripted view = Scripted.overCsv(
                folder,
                CSV,
                "vconcat: [{mark: errorbarX, data: {from: t}, x: v, stroke: g, ci: 0.95}, {mark: regressionY, data: {from: t}, x: i, y: v, stroke: g}]")) {
            // Each pair's standard error is a half.
            assertThat(view.rows("1"))
                    .map(row -> Scripted.number(row, "x2"))
                    .usingElementComparator(new DoubleComparator(1e-6))
                    .containsExactly(2.5 + 0.979982, 7.5 + 0.979982);
            assertThat(view.run("values 2")).contains("1,2,,,a", "3,3,,,a", "2,8,,,b", "4,7,,,b");
        }
    }

    @Test
    void aFixedAxisHoldsWhenTheFilterLeavesNoRows() {
        try (Scripted view = Scripted.overCsv(
                folder,
                CSV,
                "plot: [{mark: dot, data: {from: t, filterBy: $s}, x: i, y: v}, {select: intervalX, as: $s}]\nxyDomain: Fixed")) {
            assertThat(view.run("brush 1 1.2 1.4", "values 1")).containsExactly("x,y");
            assertThat(view.dashboard.plot("1").frame().y().domain()).isEqualTo(new Extent(2, 8));
        }
    }
}
