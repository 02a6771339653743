package smalti.viewer.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import smalti.viewer.Scripted;
import smalti.viewer.axis.Tick;
import smalti.viewer.spec.Direction;

class GraticuleTest {
    @TempDir
    Path folder;

    private MapWindow window(String attributes) {
        try (Scripted map = Scripted.overCsv(
                folder, "lon,lat\n1,2\n", "plot: [{mark: raster, data: {from: t}, x: lon, y: lat}]\n" + attributes)) {
            Plot plot = map.dashboard.plot("1");
            return new MapWindow(plot.chart().orElseThrow(), plot.frame());
        }
    }

    private static List<String> labels(MapWindow window, Direction direction) {
        return new Graticule(window)
                .labels(direction).ticks().stream()
                        .sorted(Comparator.comparingDouble(Tick::pixel))
                        .map(Tick::label)
                        .toList();
    }

    @Test
    void theSkysLongitudeGrowsToTheLeft() {
        assertThat(labels(window("projectionType: plate-carree\nskyCoordinates: galactic"), Direction.X))
                .containsExactly("120°", "60°", "0°", "300°", "240°");
    }

    @Test
    void aFieldAcrossRaZeroIsLabelledOnBothSidesOfIt() {
        MapWindow window = window(
                "projectionType: azimuthal-equal-area\nprojectionRotate: [0, 40]\nskyCoordinates: equatorial\nxDomain: [-2, 2]\nyDomain: [-1, 1]");

        assertThat(labels(window, Direction.X)).containsExactly("2°", "1°", "0°", "359°", "358°");
        assertThat(labels(window, Direction.Y)).contains("−40.0°", "−39.5°");
    }

    @Test
    void anEarthMapHasDegreesWhereTheyLieAndAScaleThatShrinksWithLatitude() {
        MapWindow window = window("projectionType: mercator\nxDomain: [-1, 1]\nyDomain: [59.9, 60.1]");

        assertThat(labels(window, Direction.X)).containsExactly("1.0°W", "0.5°W", "0.0°", "0.5°E", "1.0°E");
        assertThat(new Graticule(window).labels(Direction.Y).ticks())
                .filteredOn(tick -> tick.label().equals("60.0°N"))
                .singleElement()
                .satisfies(tick ->
                        assertThat(tick.pixel()).isCloseTo(window.frame().y().toPixel(60), within(0.01)));
        assertThat(ScaleBar.metresPerPixel(window) * window.frame().inner().width)
                .isCloseTo(111_319, within(50.0));
    }
}
