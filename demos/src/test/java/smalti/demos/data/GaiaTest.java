package smalti.demos.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GaiaTest {
    private static final String LARGE_CLOUD = box(1.49, -0.65, 0.06, 0.05);
    private static final String ABSOLUTE_MAGNITUDE = "(phot_g_mean_mag + 5 * log10(greatest(parallax, 1)) - 10)";

    private static Oracle stars;

    @BeforeAll
    static void generate(@TempDir Path folder) {
        stars = Oracle.generated(DataSet.GAIA, 500_000, folder);
    }

    @Test
    void columnsAreFiveFloats() {
        assertThat(stars.schema())
                .containsExactly("u FLOAT", "v FLOAT", "parallax FLOAT", "phot_g_mean_mag FLOAT", "bp_rp FLOAT");
    }

    @Test
    void everyStarIsOnTheSkyAndWithinTheSurvey() {
        assertThat(stars.count("abs(u) < 3.6276 AND abs(v) < 1.3174 AND (abs(v) < 1.3 OR abs(u) < 2.25)"
                        + " AND parallax BETWEEN -5 AND 20 AND phot_g_mean_mag < 21.1 AND isfinite(bp_rp)"))
                .isEqualTo(500_000);
    }

    @Test
    void mostStarsLieInTheDisc() {
        assertThat(stars.share("abs(v) < 0.2", "true")).isBetween(0.55, 0.72);
    }

    @Test
    void bulgeOutshinesTheDiscAtItsLatitude() {
        assertThat(stars.count(box(0, -0.14, 0.15, 0.04))).isGreaterThan(2 * stars.count(box(1, -0.14, 0.15, 0.04)));
    }

    @ParameterizedTest
    @CsvSource({
        "central lane, 0, 0.005, 0, -0.1",
        "Great Rift, -0.55, 0.08, -0.55, -0.08",
        "Ophiuchus, 0.13, 0.33, 0.13, -0.33"
    })
    void dustHidesStarsAndReddensTheRest(String cloud, double u, double v, double clearU, double clearV) {
        String dark = box(u, v, 0.05, 0.02);
        String clear = box(clearU, clearV, 0.05, 0.02);

        assertThat(stars.count(dark)).as(cloud).isLessThan(0.6 * stars.count(clear));
        assertThat(stars.value("avg(bp_rp)", dark)).as(cloud).isGreaterThan(stars.value("avg(bp_rp)", clear) + 0.5);
    }

    @Test
    void magellanicCloudsStandOutSouthOfThePlane() {
        assertThat(stars.count(LARGE_CLOUD)).isGreaterThan(20 * stars.count(box(1.49, 0.65, 0.06, 0.05)));
        assertThat(stars.count(box(1, -0.85, 0.04, 0.02))).isGreaterThan(20 * stars.count(box(1, 0.85, 0.04, 0.02)));
    }

    @Test
    void largeCloudIsFarAwayAndHasItsOwnRedClumpAndBluePlume() {
        String clump = "bp_rp BETWEEN 0.9 AND 1.3 AND phot_g_mean_mag BETWEEN 18.7 AND 19.5";

        assertThat(stars.value("median(parallax)", LARGE_CLOUD)).isBetween(0.0, 0.05);
        assertThat(stars.share(clump, LARGE_CLOUD)).isGreaterThan(3 * stars.share(clump, "true"));
        assertThat(stars.share("bp_rp < 0.3", LARGE_CLOUD)).isGreaterThan(0.1);
    }

    @Test
    void highParallaxShowsAMainSequenceThatAllStarsTogetherHide() {
        String sequence = "abs(phot_g_mean_mag - 8.3 - 3.1 * bp_rp) < 1.7";

        assertThat(stars.count("parallax >= 5")).isGreaterThan(1_000);
        assertThat(stars.share(sequence, "parallax >= 5")).isGreaterThan(0.7);
        assertThat(stars.share(sequence, "true")).isLessThan(0.15);
    }

    @Test
    void highParallaxShowsWhiteDwarfsOnANearlyEvenSky() {
        assertThat(stars.share(ABSOLUTE_MAGNITUDE + " > 10 AND bp_rp < 0.8", "parallax >= 5"))
                .isBetween(0.02, 0.1);
        // This band is 17% of the sky.
        assertThat(stars.share("abs(v) < 0.2", "parallax >= 5")).isBetween(0.14, 0.25);
    }

    @Test
    void starsDoNotPileOnTheNodesOfATable() {
        assertThat(stars.value("count(DISTINCT (u, v))")).isEqualTo(500_000);
        assertThat(stars.value("count(DISTINCT v)")).isGreaterThan(485_000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(floor(u * 3), floor(v * 10)) | 0.1",
                "floor(phot_g_mean_mag) | 0.05",
                "floor(parallax * 2) | 0.08",
                "floor(bp_rp * 4) | 0.06"
            })
    void histogramsAreCloseToTheRealSample(String group, double mostMismatch) {
        Oracle real = Oracle.real(DataSet.GAIA);

        assertThat(stars.schema()).isEqualTo(real.schema());
        assertThat(stars.mismatch(real, group)).isLessThan(mostMismatch);
    }

    private static String box(double u, double v, double halfWidth, double halfHeight) {
        return "abs(u - (" + u + ")) < " + halfWidth + " AND abs(v - (" + v + ")) < " + halfHeight;
    }
}
