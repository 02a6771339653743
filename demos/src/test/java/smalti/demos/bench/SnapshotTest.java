package smalti.demos.bench;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class SnapshotTest {
    private static Snapshot of(double... values) {
        return new Snapshot(
                Map.of("sky", new Mover.Position(List.of(1.0, 2.0))),
                Map.of(
                        "hrd 1",
                        DoubleStream.of(values)
                                .mapToObj(value -> new double[] {value})
                                .toList()));
    }

    @Test
    void aCountThatIsOffByOneFailsHoweverLargeItIs() {
        assertThatThrownBy(() -> of(7, 2e9).requireEqual(of(7, 2e9 + 1)))
                .hasMessageContainingAll("wrong answer", "sky at [1.0, 2.0]", "row 2 of 'values hrd 1'");
    }

    @Test
    void aMissingOrExtraRowFails() {
        assertThatThrownBy(() -> of(1).requireEqual(of(1, 2))).hasMessageContaining("is missing");
        assertThatThrownBy(() -> of(1, 2).requireEqual(of(1))).hasMessageContaining("missing on the direct route");
    }

    @Test
    void otherNumbersMayDifferOnlyByRounding() {
        of(0.1 + 0.2, Double.NaN).requireEqual(of(0.3, Double.NaN));
        assertThatThrownBy(() -> of(0.3).requireEqual(of(0.30000001))).hasMessageContaining("wrong answer");
        assertThatThrownBy(() -> of(0.3).requireEqual(of(Double.NaN))).hasMessageContaining("wrong answer");
    }
}
