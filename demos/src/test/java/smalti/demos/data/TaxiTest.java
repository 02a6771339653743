package smalti.demos.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TaxiTest {
    /** Feet east of Herald Square along the streets, and north along the avenues. */
    private static final String ACROSS = across(29);

    private static final String UPTOWN = "((px - 988000) * sin(radians(29)) + (py - 212000) * cos(radians(29)))";
    private static final String LENGTH = "sqrt((px - dx) ^ 2 + (py - dy) ^ 2)";

    private static Oracle trips;

    @BeforeAll
    static void generate(@TempDir Path folder) {
        trips = Oracle.generated(DataSet.TAXI, 300_000, folder);
    }

    @Test
    void columnsAreFiveFloats() {
        assertThat(trips.schema()).containsExactly("time FLOAT", "px FLOAT", "py FLOAT", "dx FLOAT", "dy FLOAT");
    }

    @Test
    void hoursFillTheDayWithALullBeforeDawn() {
        assertThat(trips.count("time >= 0 AND time < 24")).isEqualTo(300_000);
        assertThat(trips.count("floor(time) = 19")).isGreaterThan(4 * trips.count("floor(time) = 4"));
    }

    @Test
    void avenuesLineUpAtTwentyNineDegrees() {
        String midtown = UPTOWN + " BETWEEN -4000 AND 15000";
        double aligned = trips.value("entropy(floor(" + ACROSS + " / 50))", midtown);

        assertThat(aligned).isLessThan(trips.value("entropy(floor(" + across(27) + " / 50))", midtown) - 0.5);
        assertThat(aligned).isLessThan(trips.value("entropy(floor(" + across(31) + " / 50))", midtown) - 0.5);
    }

    @Test
    void pickUpsBetweenAvenuesLieOnTheStreets() {
        String chelsea = ACROSS + " BETWEEN -3100 AND -2500 AND " + UPTOWN + " BETWEEN -4950 AND -2650";
        String blocks = "((" + UPTOWN + " + 4950) / 255.6)";

        assertThat(trips.share("abs(" + blocks + " - round(" + blocks + ")) < 0.2", chelsea))
                .isGreaterThan(0.85);
    }

    @Test
    void centralParkAndTheHudsonAreAlmostEmpty() {
        String beside = UPTOWN + " BETWEEN 7300 AND 20000 AND " + ACROSS + " BETWEEN ";
        double eastSide = trips.count(beside + "800 AND 3000");

        assertThat(trips.count(beside + "-2000 AND 200")).isPositive().isLessThan(eastSide / 30);
        assertThat(trips.count(beside + "-8400 AND -6200")).isLessThan(eastSide / 1_000);
    }

    @ParameterizedTest
    @CsvSource({
        "Penn Station, 986700, 212500, 400",
        "LaGuardia, 1020500, 220500, 3000",
        "Kennedy, 1044000, 174500, 3000"
    })
    void hubTakesOverAHundredthOfPickUps(String hub, int x, int y, int feet) {
        assertThat(trips.share(near("p", x, y, feet), "true")).as(hub).isBetween(0.01, 0.04);
    }

    @Test
    void mostTripsAreLocal() {
        String nearVillage = near("d", 987_000, 203_000, 6_000);

        assertThat(trips.value("median(" + LENGTH + ")")).isBetween(5_500.0, 8_500.0);
        assertThat(trips.share(nearVillage, near("p", 987_000, 203_000, 1_500)))
                .isGreaterThan(2 * trips.share(nearVillage, "true"));
    }

    @Test
    void nightsStartDowntownAndMorningsEndInMidtown() {
        String village = near("p", 987_000, 203_000, 3_000);
        String morning = "time BETWEEN 7 AND 10";

        assertThat(trips.share(village, "time < 4")).isGreaterThan(2 * trips.share(village, morning));
        assertThat(trips.share(near("d", 990_500, 215_500, 3_000), morning))
                .isGreaterThan(1.3 * trips.share(near("p", 990_500, 215_500, 3_000), morning));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "floor(time) | 0.02",
                "(floor(px / 2500), floor(py / 2500)) | 0.14",
                "(floor(dx / 2500), floor(dy / 2500)) | 0.14",
                "floor(" + LENGTH + " / 3000) | 0.08"
            })
    void histogramsAreCloseToTheRealSample(String group, double mostMismatch) {
        Oracle real = Oracle.real(DataSet.TAXI);

        assertThat(trips.schema()).isEqualTo(real.schema());
        assertThat(trips.mismatch(real, group)).isLessThan(mostMismatch);
    }

    private static String across(int tilt) {
        return "((px - 988000) * cos(radians(" + tilt + ")) - (py - 212000) * sin(radians(" + tilt + ")))";
    }

    private static String near(String end, int x, int y, int feet) {
        return "sqrt((" + end + "x - " + x + ") ^ 2 + (" + end + "y - " + y + ") ^ 2) < " + feet;
    }
}
