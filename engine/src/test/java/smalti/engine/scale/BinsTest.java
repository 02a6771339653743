package smalti.engine.scale;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BinsTest {
    @Test
    void theLastBinIncludesTheUpperEdge() {
        Bins bins = Bins.linear(1.0, 1.2, 2);
        assertThat(DoubleStream.of(1.0, 1.1, 1.2).mapToInt(bins::indexOf)).containsExactly(0, 1, 1);
    }

    @Test
    void valuesOutsideTheDomainHaveNoBin() {
        Bins bins = Bins.linear(0, 1, 10);
        assertThat(DoubleStream.of(-1e-300, Math.nextUp(1.0), 1e30, Double.NaN, Double.NEGATIVE_INFINITY)
                        .mapToInt(bins::indexOf))
                .containsOnly(-1);
    }

    @Test
    void aDecimalValueFallsInTheBinThatItLabels() {
        Bins bins = Bins.linear(0, 1, 100);
        for (int bin = 0; bin < 100; bin++) {
            double label = Double.parseDouble(bin + "e-2");
            assertThat(bins.edge(bin)).isEqualTo(label);
            assertThat(bins.indexOf(label)).isEqualTo(bin);
            assertThat(bins.indexOf(Math.nextDown(label))).isEqualTo(bin - 1);
        }
    }

    @Test
    void stepsAlignToMultiplesAndCoverTheDomain() {
        assertThat(Bins.ofStep(Transform.LINEAR, -1.5, 23, 2)).isEqualTo(Bins.linear(-2, 24, 13));
        assertThat(Bins.ofStep(Transform.LINEAR, 0.3, 0.7, 0.1)).isEqualTo(Bins.linear(0.3, 0.7, 4));
    }

    @Test
    void logBinsHaveEdgesAtPowers() {
        Bins bins = Bins.of(new Transform.Log(), 1, 1000, 3);
        assertThat(IntStream.rangeClosed(0, 3).mapToDouble(bins::edge)).containsExactly(1.0, 10.0, 100.0, 1000.0);
    }

    @Test
    void snappingFindsTheNearestEdgeAndStaysInside() {
        Bins bins = Bins.linear(0, 10, 10);
        assertThat(DoubleStream.of(-5, 2.4, 2.6, 1e300).mapToInt(bins::nearestEdge))
                .containsExactly(0, 2, 3, 10);
    }

    @Test
    void impossibleBinsAreRefused() {
        assertThatThrownBy(() -> Bins.of(new Transform.Log(), 0, 1, 5)).hasMessageContaining("on this scale");
        assertThatThrownBy(() -> Bins.linear(1e16, 1e16 + 4, 100)).hasMessageContaining("too narrow");
        assertThatThrownBy(() -> Bins.ofStep(Transform.LINEAR, 0, 1, 1e-12)).hasMessageContaining("1 to");
    }
}
