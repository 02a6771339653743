package smalti.viewer.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import smalti.engine.db.WorkHandle;
import smalti.viewer.Samples;
import smalti.viewer.Scripted;

class RefreshTest {
    private static final String LAYOUT = """
    params: {brush: {select: crossfilter}, shift: 0}
    vconcat:
      - {input: slider, as: $shift, min: 0, max: 10, step: 1, value: 2}
      - {name: sky, plot: [{mark: raster, data: {from: t, filterBy: $brush}, x: ra, y: dec}, {select: intervalXY, as: $brush}], skyCoordinates: equatorial}
      - {name: days, plot: [{mark: rectY, data: {from: t, filterBy: $brush}, x: {bin: day}, y: {count: }}, {select: intervalX, as: $brush}]}
      - {name: kinds, plot: [{mark: barY, data: {from: t, filterBy: $brush}, x: kind, y: {count: }}, {select: toggleX, as: $brush}]}
      - {name: all, plot: [{mark: rectY, data: {from: t, filterBy: $brush}, x: {bin: {sql: "ra + $shift"}, step: 1}, y: {count: }}]}
    """;
    private static final String ROWS =
            "ra,dec,day,kind\n10.5,20.5,2024-01-10,a\n10.5,20.5,2024-01-10,b\n10.5,20.5,2024-03-01,a\n11.5,21.5,2024-01-10,a\n9.5,19.5,2024-01-01,a\n";

    @TempDir
    Path folder;

    private static Dashboard refreshed(Dashboard earlier, Path source) {
        Dashboard next = Dashboard.open(
                Source.ofFile(source),
                OpenOptions.standard(false),
                Optional.of(earlier),
                new WorkHandle(),
                stage -> {});
        next.adopt(earlier);
        next.request();
        next.settle();
        return next;
    }

    @Test
    void newRowsAppearUnderTheSameViewsBrushesAndParams() throws IOException {
        try (Scripted before = Scripted.overCsv(folder, ROWS, LAYOUT)) {
            before.run(
                    "view sky 10 11 20 21",
                    "lasso sky 10.2 20.2 10.8 20.2 10.5 20.9",
                    "brush days 2024-01-05 2024-01-20",
                    "pick kinds a",
                    "set shift 5",
                    "zoom days 2");
            // The new rows would move the field's centre and the first day.
            Files.writeString(
                    folder.resolve("own.csv"), ROWS + "10.5,20.5,2024-01-11,a\n" + "14,25,2023-06-01,c\n".repeat(9));
            try (Dashboard after = refreshed(before.dashboard, folder.resolve("spec.yaml"))) {
                assertThat(Samples.values(before.dashboard.plot("all"))).containsExactly(List.of(15.0, 16.0, 1.0));
                assertThat(Samples.values(after.plot("all"))).containsExactly(List.of(15.0, 16.0, 2.0));
                assertThat(after.describeBrushes()).hasSize(3).isEqualTo(before.dashboard.describeBrushes());
                for (String plot : List.of("sky", "days")) {
                    assertThat(after.plot(plot).frame().x())
                            .isEqualTo(before.dashboard.plot(plot).frame().x());
                }
            }
        }
    }

    @Test
    void aFirstViewKeepsItsPlotsEvenIfAFreshOneWouldDiffer() throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), "a,b,c\n1,5,2\n2,5,1\n3,5,7\n");
        try (Dashboard before = Samples.open(file);
                Dashboard after = refreshed(before, Files.writeString(file, "a,b,c\n1,5,2\n2,6,1\n3,9,7\n1,1,1\n"))) {
            assertThat(after.spec()).isEqualTo(before.spec());
            assertThat(Samples.total(after.plot("a"))).isEqualTo(4);
        }
    }
}
