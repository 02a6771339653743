package smalti.demos.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlightsTest {
    private static Oracle flights;

    @BeforeAll
    static void generate(@TempDir Path folder) {
        flights = Oracle.generated(DataSet.FLIGHTS, 300_000, folder);
    }

    @Test
    void delaysAndDistancesAreSmallIntegers() {
        assertThat(flights.schema())
                .containsExactly("airline VARCHAR", "time FLOAT", "delay SMALLINT", "distance SMALLINT");
        assertThat(flights.count("time >= 0 AND time < 24 AND delay > -150 AND distance BETWEEN 60 AND 6000"))
                .isEqualTo(300_000);
    }

    @Test
    void mostFlightsAreEarlyButTheMeanIsLate() {
        assertThat(flights.value("median(delay)")).isBetween(-9.0, -4.0);
        assertThat(flights.value("avg(delay)")).isBetween(3.0, 7.0);
    }

    @Test
    void delaysGrowThroughTheDay() {
        assertThat(flights.texts("SELECT floor(time / 3)::INT AS part FROM t WHERE time >= 6 GROUP BY part"
                        + " ORDER BY avg(delay)"))
                .containsExactly("2", "3", "4", "5", "6", "7");
    }

    @Test
    void airlinesDifferInDelayAndDistance() {
        assertThat(flights.value("avg(delay)", "airline = 'B6'"))
                .isGreaterThan(flights.value("avg(delay)", "airline = 'DL'") + 8);
        assertThat(flights.value("median(distance)", "airline = 'UA'"))
                .isGreaterThan(3 * flights.value("median(distance)", "airline = 'PT'"));
    }

    @Test
    void distancesAreThoseOfRoutes() {
        // Honolulu to Maui is 100 miles, and nothing lies between the islands and the mainland.
        assertThat(flights.value("mode(distance)", "airline = 'HA'")).isBetween(98.0, 103.0);
        assertThat(flights.count("airline = 'HA' AND distance BETWEEN 300 AND 2200"))
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"airline | 0.015", "floor(time) % 24 | 0.015", "floor(delay / 10) | 0.04", "distance // 100 | 0.09"
            })
    void histogramsAreCloseToTheRealSample(String group, double mostMismatch) {
        Oracle real = Oracle.real(DataSet.FLIGHTS);

        assertThat(flights.schema()).isEqualTo(real.schema());
        assertThat(flights.mismatch(real, group)).isLessThan(mostMismatch);
    }
}
