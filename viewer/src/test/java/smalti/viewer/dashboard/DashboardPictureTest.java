package smalti.viewer.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import smalti.engine.coordinator.Report;
import smalti.glrender.color.ColorScaleType;
import smalti.glrender.color.ColorScheme;
import smalti.glrender.cpu.CpuRenderer;
import smalti.glrender.gl.GlRenderer;
import smalti.glrender.gl.GlUnavailableException;
import smalti.glrender.layer.Renderer;
import smalti.viewer.Samples;
import smalti.viewer.interactor.IntervalBrush;
import smalti.viewer.paint.Theme;
import smalti.viewer.plot.Look;
import smalti.viewer.plot.Plot;
import smalti.viewer.plot.PlotFrame;

class DashboardPictureTest {
    @TempDir
    Path folder;

    private Dashboard dashboard;

    @BeforeEach
    void open() {
        dashboard = Samples.open(Samples.write(folder, Samples.CROSSFILTER));
    }

    @AfterEach
    void close() {
        dashboard.close();
    }

    private void brush(String name, Double... ends) {
        Plot plot = dashboard.plot(name);
        IntervalBrush brush = (IntervalBrush) plot.interactors().get(0);
        brush.set(brush.snap(plot.frame(), List.of(ends)));
        dashboard.settle();
    }

    private Color colorAt(String name, double x, double y, double scale) {
        PlotFrame frame = dashboard.plot(name).frame();
        BufferedImage image = DashboardPicture.toImage(dashboard, new CpuRenderer(), scale);
        return new Color(image.getRGB(
                (int) (frame.x().toPixel(x) * scale), (int) (frame.y().toPixel(y) * scale)));
    }

    /** The shader works in floats and may pick a colour's neighbour, which is at most 2 levels of 255 away. */
    @ParameterizedTest
    @EnumSource
    void openGlAndTheCpuDrawTheSameDashboard(ColorScaleType type) throws GlUnavailableException {
        brush("zs", 20.0, 63.0);
        dashboard.restyle(dashboard.plots(), look -> look.withColor(look.color().withScale(type)));
        try (Renderer gl = GlRenderer.open()) {
            BufferedImage drawn = DashboardPicture.toImage(dashboard, gl, 1.25);
            BufferedImage reference = DashboardPicture.toImage(dashboard, new CpuRenderer(), 1.25);
            int worst = 0;
            for (int y = 0; y < reference.getHeight(); y++) {
                for (int x = 0; x < reference.getWidth(); x++) {
                    for (int shift = 0; shift < 24; shift += 8) {
                        worst = Math.max(
                                worst,
                                Math.abs(((drawn.getRGB(x, y) >> shift) & 255)
                                        - ((reference.getRGB(x, y) >> shift) & 255)));
                    }
                }
            }
            assertThat(worst).isLessThanOrEqualTo(2);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.25, 2})
    void aRasterShowsTheSelectedRowsWhereTheyAre(double scale) {
        brush("ys", 70.0, 100.0);
        assertThat(colorAt("map", 50, 68.5, scale)).isEqualTo(Theme.NIGHT);
        assertThat(colorAt("map", 50, 71.5, scale)).isNotEqualTo(Theme.NIGHT);
    }

    @Test
    void filteredBarsStandBeforeAFaintTotal() {
        brush("map", 0.0, 30.0, 0.0, 100.0);
        assertThat(colorAt("ys", 55, 250, 1)).isEqualTo(Color.BLUE);
        Color total = colorAt("ys", 55, 350, 1);
        assertThat(total.getBlue()).isEqualTo(255);
        assertThat(total.getRed()).isBetween(170, 230);
    }

    @Test
    void restylingRunsNoQuery() {
        List<Report> reports = new CopyOnWriteArrayList<>();
        dashboard.onReport(reports::add);
        Color before = colorAt("map", 50, 50, 1);
        ColorScheme reds = ColorScheme.named("reds").orElseThrow();
        dashboard.restyle(
                dashboard.plots(), look -> new Look(Theme.DARK, look.color().withScheme(reds), 2, false));
        dashboard.request();
        dashboard.settle();
        assertThat(colorAt("map", 50, 50, 1)).isNotEqualTo(before);
        assertThat(reports).isEmpty();
    }
}
