package smalti.viewer.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static smalti.viewer.script.Plays.play;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import smalti.engine.Engine;
import smalti.engine.coordinator.Route;
import smalti.engine.coordinator.Settings;
import smalti.engine.db.WorkHandle;
import smalti.engine.rows.ReadOptions;
import smalti.engine.table.Table;
import smalti.tiles.array.ArrayOptions;
import smalti.tiles.array.Conditioning;
import smalti.viewer.Samples;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.dashboard.OpenOptions;
import smalti.viewer.dashboard.Source;
import smalti.viewer.geo.SkyChoice;

class ExportActionTest {
    @TempDir
    Path folder;

    private Dashboard dashboard;

    @AfterEach
    void close() {
        dashboard.close();
    }

    private void open(String specification) {
        dashboard = Samples.open(Samples.write(folder, specification));
    }

    private List<String> exported(String plot) throws IOException {
        Path file = folder.resolve("out.csv");
        play(dashboard, "export " + plot + " '" + file + "'");
        List<String> lines = Files.readAllLines(file);
        assertThat(lines.get(0)).isEqualTo("x,y,z,name");
        return lines.subList(1, lines.size());
    }

    private static List<String> lines(Predicate<int[]> passes) {
        return Samples.rows()
                .filter(passes)
                .map(row -> row[0] + "," + row[1] + "," + row[2] + ",a")
                .toList();
    }

    @ParameterizedTest
    @EnumSource(names = {"CUBE", "TABLE", "DIRECT"})
    void aBrushWhoseEndsFallInsideAPixelExportsTheRowsThatOtherPlotsCount(Route route) throws IOException {
        Path spec = Samples.write(
                folder,
                Samples.CROSSFILTER
                        .replace("intervalX, as", "intervalX, pixelSize: 20, as")
                        .replace("width: 260,", "width: 260, marginLeft: 40, marginRight: 20,"));
        OpenOptions usual = OpenOptions.standard(false);
        Settings settings = new Settings(route, false, usual.settings().memory());
        OpenOptions options = new OpenOptions(
                Map.of(),
                usual.arrays(),
                ReadOptions.NONE,
                SkyChoice.NONE,
                usual.conditioning(),
                settings,
                false,
                false,
                Optional.empty());
        dashboard = Dashboard.open(Source.ofFile(spec), options, new WorkHandle(), stage -> {});

        // A pixel is 10 units wide, so the brush snaps to 20 and 60.
        play(dashboard, "brush zs 23.5 56.5");

        assertThat(exported("zs"))
                .isEqualTo(lines(row -> row[2] >= 20 && row[2] < 60))
                .hasSize((int) Samples.total(dashboard.plot("ys")))
                .hasSize((int) Samples.total(dashboard.plot("map")));
    }

    @Test
    void everyBrushAppliesAndNoneGivesAllRows() throws IOException {
        open(Samples.CROSSFILTER);
        assertThat(exported("map")).hasSize(Samples.ROWS);
        play(dashboard, "brush zs 19.5 39.5", "brush ys 0 9.5");
        assertThat(exported("ys")).isEqualTo(lines(row -> row[2] >= 20 && row[2] < 40 && row[1] < 10));
        assertThat(dashboard.exports().distinctAmong(dashboard.plots())).hasSize(1);
    }

    @Test
    void anUnfilteredPlotExportsWhatItsBrushSelects() throws IOException {
        open(Samples.CROSSFILTER.replace(", filterBy: $brush", ""));
        play(dashboard, "brush zs 19.5 39.5");
        assertThat(exported("zs")).isEqualTo(lines(row -> row[2] >= 20 && row[2] < 40));
    }

    @Test
    void parquetKeepsTheColumnsAndTheirTypes() {
        open(Samples.CROSSFILTER);
        Path file = folder.resolve("it's.PARQUET");
        play(dashboard, "brush ys 0 9.5", "export ys \"" + file + "\"");
        try (Engine engine = new Engine(Settings.standard())) {
            Table written = engine.catalog().open("written", file, new WorkHandle());
            Table source = engine.catalog().open("source", folder.resolve("t.csv"), new WorkHandle());
            assertThat(written.rows()).isEqualTo(1_000);
            assertThat(written.columns()).isEqualTo(source.columns());
            assertThat(written.isSynthetic()).isFalse();
        }
    }

    @Test
    void aFileThatIsBeingReadIsNeverReplaced() throws IOException {
        open(Samples.CROSSFILTER);
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), folder.resolve("t.csv"));
        assertThatThrownBy(() -> play(dashboard, "brush ys 0 9.5", "export ys '" + link + "'"))
                .hasMessageContaining("it is being read");
        assertThat(Files.readAllLines(link)).hasSize(Samples.ROWS + 1);
    }

    @Test
    void aCancelledExportLeavesWhatWasThere() throws IOException {
        open(Samples.CROSSFILTER);
        Path file = Files.writeString(folder.resolve("out.csv"), "before");
        WorkHandle handle = new WorkHandle();
        handle.cancel();
        assertThatThrownBy(() -> dashboard.exports().of(dashboard.plot("ys")).writeTo(file, handle))
                .isInstanceOf(CancellationException.class);
        assertThat(file).hasContent("before");
    }

    @Test
    void anUnknownEndingIsRefused() {
        open(Samples.CROSSFILTER);
        assertThatThrownBy(() -> play(dashboard, "export ys '" + folder.resolve("out.xlsx") + "'"))
                .hasMessageContaining(".csv or .parquet");
    }

    @Test
    void aRecordingHasNoRowsToExport() throws IOException {
        Path file = Files.write(folder.resolve("flat.dat"), new byte[6_000]);
        ArrayOptions flat =
                new ArrayOptions(OptionalInt.of(3), OptionalDouble.of(1000), Optional.empty(), Optional.empty());
        OpenOptions options = new OpenOptions(
                Map.of(),
                flat,
                ReadOptions.NONE,
                SkyChoice.NONE,
                Conditioning.NONE,
                Settings.standard(),
                false,
                false,
                Optional.empty());
        dashboard = Dashboard.open(Source.ofFile(file), options, new WorkHandle(), stage -> {});
        assertThatThrownBy(() -> exported("main")).hasMessageContaining("a recording or image has no rows to export");
    }
}
