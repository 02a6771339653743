package smalti.viewer.mark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import smalti.glrender.cpu.CpuRenderer;
import smalti.viewer.Scripted;
import smalti.viewer.dashboard.DashboardPicture;

class ParamMarkTest {
    private static final String CSV = "a,b,name\n0,100,p\n1,150,q\n4,400,r\n";
    private static final String LAYOUT = """
params: {bias: 0, shown: a, s: {select: crossfilter}}
vconcat:
- {input: slider, label: Bias, as: $bias, from: t, column: b, min: 0}
- plot:
  - {mark: rectY, data: {from: t, filterBy: $s}, x: {bin: {column: $shown}, steps: 2}, y: {count: null}}
  - {select: intervalX, as: $s}
- plot: [{mark: raster, data: {from: t, filterBy: $s}, x: {sql: a // 2 + $bias}, y: b, width: 2, height: 1}]
""";

    @TempDir
    Path folder;

    @Test
    void anExpressionAndItsAxisFollowAParam() {
        try (Scripted view = Scripted.overCsv(folder, CSV, LAYOUT)) {
            assertThat(view.run("values 2")).endsWith("0,1,100,400,2", "1,2,100,400,1");
            assertThat(view.run("set bias 0.5", "values 2")).endsWith("0.5,1.5,100,400,2", "1.5,2.5,100,400,1");
            assertThat(view.run("set Bias 400", "values 2")).endsWith("400,401,100,400,2", "401,402,100,400,1");
        }
    }

    @Test
    void swappingTheColumnUnderABrushClearsIt() {
        try (Scripted view = Scripted.overCsv(folder, CSV, LAYOUT)) {
            assertThat(view.run("brush 1 3 4", "set bias 1", "values 2"))
                    .containsExactly("x1,x2,y1,y2,value", "2,3,100,400,1");
            assertThat(view.run("set shown b", "values 1")).containsExactly("x1,x2,y", "0,200,2", "200,400,1");
            assertThat(view.dashboard.describeBrushes()).isEmpty();
            assertThat(view.run("values 2")).hasSize(3);
            assertThat(view.run("brush 1 0 120", "values 2")).containsExactly("x1,x2,y1,y2,value", "1,2,100,400,1");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e15", "1e-15"})
    void aZoomedRasterCanBeDrawnWhileAParamTakesItsDataFarAway(String factor) {
        try (Scripted view = Scripted.overCsv(
                        folder,
                        CSV,
                        "params: {k: 1}\nplot: [{mark: raster, data: {from: t}, x: {sql: a * $k}, y: b}]");
                CpuRenderer renderer = new CpuRenderer()) {
            for (String move : List.of("zoom 1 1", "zoom 1 0.5")) {
                view.run("set k 1", move);
                view.dashboard.controls().set("k", factor);
                view.dashboard.controls().refit();
                DashboardPicture.toImage(view.dashboard, renderer, 1);
                view.dashboard.request();
                DashboardPicture.toImage(view.dashboard, renderer, 1);
                view.dashboard.plot("1").navigator().reset();
                assertThat(view.run("values 1"))
                        .hasSize(4)
                        .last()
                        .satisfies(line -> assertThat(Scripted.cell(line, 1))
                                .isCloseTo(4 * Double.parseDouble(factor), Percentage.withPercentage(1e-9)));
            }
        }
    }

    @Test
    void aValueThatAMarkCannotUseIsNamed() {
        try (Scripted view = Scripted.overCsv(folder, CSV, LAYOUT)) {
            assertThatThrownBy(() -> view.run("set bias much")).hasMessageContaining("expected a number for bias");
            assertThatThrownBy(() -> view.run("set shown name")).hasMessageContaining("holds VARCHAR, not numbers");
        }
        assertThatThrownBy(() -> Scripted.overCsv(folder, CSV, LAYOUT.replace("+ $bias", "+ $bais")))
                .hasMessageContaining("unknown param \"bais\"");
        assertThatThrownBy(() -> Scripted.overCsv(folder, CSV, LAYOUT.replace("a // 2", "sum(a)")))
                .hasMessageContaining("spec.yaml:8");
    }

    @Test
    void aPointSliderSelectsNothingUntilItIsSet() {
        try (Scripted view = Scripted.overCsv(
                folder,
                CSV,
                "vconcat: [{input: slider, from: t, column: a, as: $s}, {plot: [{mark: barY, data: {from: t, filterBy: $s}, x: name, y: {sum: b}}]}]")) {
            assertThat(view.run("values 1")).hasSize(4);
            assertThat(view.run("set a 1", "values 1")).containsExactly("x,y", "q,150");
        }
    }
}
