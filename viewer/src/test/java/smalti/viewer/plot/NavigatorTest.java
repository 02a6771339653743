package smalti.viewer.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import smalti.glrender.cpu.CpuRenderer;
import smalti.tiles.grid.Region;
import smalti.viewer.Samples;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.dashboard.DashboardPicture;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;

class NavigatorTest {
    @TempDir
    Path folder;

    private Dashboard dashboard;

    @AfterEach
    void close() {
        dashboard.close();
    }

    private Plot open(String specification) {
        dashboard = Samples.open(Samples.write(folder, specification));
        return dashboard.plot("map");
    }

    private void settle() {
        dashboard.request();
        dashboard.settle();
    }

    @Test
    void zoomingKeepsWhatIsUnderThePointerInPlace() {
        Plot map = open(Samples.CROSSFILTER);
        Point2D pointer =
                new Point2D.Double(map.frame().x().toPixel(20), map.frame().y().toPixel(60));
        map.navigator().zoom(map.frame(), Set.of(Direction.X, Direction.Y), 4, pointer);
        assertThat(map.frame().viewport().region()).isEqualTo(new Region(15, 40, 45, 70));
        map.navigator().zoom(map.frame(), Set.of(Direction.Y), 0.25, pointer);
        assertThat(map.frame().viewport().region()).isEqualTo(new Region(15, 40, 0, 100));
    }

    @Test
    void panningGoesRightAndDownOnScreenAndBackHome() {
        Plot map = open(Samples.CROSSFILTER);
        map.navigator().pan(map.frame(), 50, 20);
        assertThat(map.frame().x().domain().lo()).isCloseTo(25, within(1e-12));
        assertThat(map.frame().y().domain().lo()).isCloseTo(-10, within(1e-12));
        map.navigator().pan(map.frame(), -50, -20);
        assertThat(map.navigator().isHome()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"linear, 10", "linear, 0.1", "log, 10", "log, 0.1", "symlog, 0.1", "sqrt, 10"})
    void endlessZoomingStopsWhereItCanStillBeDrawnAndBrushed(String scale, double factor) {
        Plot map = open(Samples.CROSSFILTER
                .replace("xDomain: [0, 100]", "xDomain: [1, 100], xScale: " + scale)
                .replace("step: 10", "steps: 10"));
        for (Plot plot : List.of(map, dashboard.plot("zs"))) {
            for (int turn = 0; turn < 40; turn++) {
                plot.navigator().zoom(plot.frame(), factor);
                plot.navigator().pan(plot.frame(), 30, 30);
            }
            settle();
            plot.interactors().get(0).activate(plot.frame());
            dashboard.tiles().idle().join();
            assertThat(plot.marks().get(0).status()).isInstanceOf(MarkStatus.Ready.class);
            assertThat(DashboardPicture.toImage(dashboard, new CpuRenderer(), 1).getWidth())
                    .isEqualTo(780);
        }
    }

    @Test
    void aHistogramGainsBinsWhereItIsPanned() {
        open(Samples.CROSSFILTER.replace("xDomain: [0, 100]", "xDomain: [0, 50]"));
        Plot bars = dashboard.plot("ys");
        bars.navigator().show(Direction.X, new Extent(60, 100));
        settle();
        assertThat(Samples.values(bars)).contains(List.of(90.0, 100.0, 1000.0));
    }

    @Test
    void panZoomLinksAxesAndFiltersByWhatIsInView() {
        Plot map = open("""
                data: { t: { file: t.csv } }
                plotDefaults: { xDomain: [0, 100] }
                hconcat:
                  - name: map
                    plot:
                      - { mark: rasterTile, data: { from: t }, x: x, y: y, origin: [0, 0], dim: x }
                      - { select: panZoomX, x: $xs }
                  - name: twin
                    plot:
                      - { mark: raster, data: { from: t }, x: x, y: z }
                      - { select: panZoom, x: $xs, y: $zs }
                  - name: ys
                    plot: [{ mark: rectY, data: { from: t, filterBy: $xs }, x: { bin: y }, y: { count: } }]
                """);
        map.navigator().zoom(map.frame(), 2);
        settle();
        assertThat(map.frame().y().domain()).isEqualTo(new Extent(0, 99));
        assertThat(dashboard.plot("twin").frame().x().domain()).isEqualTo(new Extent(25, 75));
        assertThat(Samples.total(dashboard.plot("ys"))).isEqualTo(51 * 100);

        dashboard.plot("twin").navigator().reset();
        settle();
        assertThat(map.navigator().isHome()).isTrue();
        assertThat(Samples.total(dashboard.plot("ys"))).isEqualTo(Samples.ROWS);
    }
}
