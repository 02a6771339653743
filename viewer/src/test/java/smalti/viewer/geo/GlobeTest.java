package smalti.viewer.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import smalti.engine.Engine;
import smalti.engine.coordinator.Settings;
import smalti.engine.db.Batch;
import smalti.engine.db.WorkHandle;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;

class GlobeTest {
    private static final Globe.Sky TURNED = new Globe.Sky(SkyFrame.EQUATORIAL, SkyFrame.GALACTIC);

    /** The galactic centre and poles in the ICRS, and the Pleiades as astropy converts them. */
    @ParameterizedTest
    @CsvSource({
        "266.40499, -28.93617, 0, 0",
        "192.85948, 27.12825, 0, 90",
        "12.85948, -27.12825, 0, -90",
        "0, 90, 122.93192, 27.12825",
        "56.75, 24.1167, 166.57064, -23.52114"
    })
    void knownPlacesHaveTheirGalacticCoordinates(double ra, double dec, double l, double b) {
        assertThat(SkyFrame.EQUATORIAL
                        .convert(new LonLat(ra, dec), SkyFrame.GALACTIC)
                        .vector())
                .containsExactly(new LonLat(l, b).vector(), within(1e-6));
        assertThat(SkyFrame.GALACTIC
                        .convert(new LonLat(l, b), SkyFrame.EQUATORIAL)
                        .vector())
                .containsExactly(new LonLat(ra, dec).vector(), within(1e-6));
    }

    /** The half-axes of each map of the unit sphere, as its definition gives them. */
    @ParameterizedTest
    @CsvSource({
        "EQUAL_EARTH, 2.70663, 1.31736",
        "HAMMER, 2.82843, 1.41421",
        "MOLLWEIDE, 2.82843, 1.41421",
        "PLATE_CARREE, 3.14159, 1.57080",
        "AZIMUTHAL, 2, 2"
    })
    void eachMapHasItsSize(Projection projection, double width, double height) {
        assertThat(Math.toRadians(projection.corner().getX())).isCloseTo(width, within(2e-4));
        assertThat(Math.toRadians(projection.corner().getY())).isCloseTo(height, within(2e-4));
    }

    @Property(seed = "6")
    void thePointerFindsThePlaceAgain(@ForAll Projection projection, @ForAll long seed) {
        Random random = new Random(seed);
        Globe globe = new Globe(projection, place(random), Optional.empty());
        LonLat place = place(random);
        Point2D point = globe.toAxes(place);

        assertThat(globe.toSphere(point.getX(), point.getY()).orElseThrow().vector())
                .containsExactly(place.vector(), within(1e-7));
        assertThat(globe.toSphere(projection.corner().getX() + 1, 0)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void theDatabasePutsRowsWhereTheGraticuleHasThem(Projection projection, @TempDir Path folder) throws IOException {
        Random random = new Random(6);
        List<LonLat> places = Stream.concat(
                        Stream.of(
                                new LonLat(10, 90), new LonLat(10, -90), new LonLat(0, 0), new LonLat(192.85948, 27.2)),
                        Stream.generate(() -> place(random)).limit(300))
                .toList();
        Path file = Files.writeString(
                folder.resolve("t.csv"),
                places.stream()
                        .map(place -> place.lon() + "," + place.lat() + "\n")
                        .collect(Collectors.joining("", "lon,lat\n", "inf,0\n0,91\n,0\n")));
        for (Globe globe : List.of(
                new Globe(projection, new LonLat(30, 0), Optional.empty()),
                new Globe(projection, new LonLat(-70, 40), Optional.of(TURNED)))) {
            try (Engine engine = new Engine(Settings.standard())) {
                engine.catalog()
                        .derive(
                                engine.catalog().open("t", file, new WorkHandle()),
                                globe.steps(Sql.column("lon"), Sql.column("lat"), "x", "y"));
                try (Batch rows = engine.query(Query.from("t"), new WorkHandle())) {
                    for (int row = 0; row < places.size(); row++) {
                        LonLat shown = globe.sky().isPresent()
                                ? TURNED.held().convert(places.get(row), TURNED.shown())
                                : places.get(row);
                        assertThat(globe.toAxes(shown)
                                        .distance(
                                                rows.numbers("x").applyAsDouble(row),
                                                rows.numbers("y").applyAsDouble(row)))
                                .as("%s", shown)
                                .isLessThan(1e-6);
                    }
                    assertThat(IntStream.range(places.size(), rows.rowCount()).mapToDouble(rows.numbers("x")))
                            .hasSize(3)
                            .allMatch(x -> x.isNaN());
                }
            }
        }
    }

    @Test
    void placesAreWordedInTheirOwnWay() {
        assertThat(new Globe(Projection.HAMMER, LonLat.ORIGIN, Optional.of(TURNED))
                        .describe(new LonLat(-0.01, -5.26), 0.3))
                .isEqualTo("l 0.0°, b −5.3°");
        assertThat(new Chart.Streets().describe(new LonLat(-73.9857, 40.7484), 0.002))
                .isEqualTo("40.748°N 73.986°W");
    }

    private static LonLat place(Random random) {
        return new LonLat(360 * random.nextDouble(), Math.toDegrees(Math.asin(2 * random.nextDouble() - 1)));
    }
}
