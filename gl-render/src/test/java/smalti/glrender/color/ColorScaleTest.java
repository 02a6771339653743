package smalti.glrender.color;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static smalti.glrender.Samples.*;
import static smalti.glrender.color.ColorScaleType.*;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import smalti.tiles.grid.Grid;

class ColorScaleTest {
    @Test
    void eachTypeFollowsItsFunction() {
        assertThat(scale(LINEAR, row(10, 30)).position(15)).isEqualTo(0.25);
        assertThat(scale(SQRT, row(-4, 36)).position(0)).isEqualTo(0.25);
        assertThat(scale(LOG, row(1, 10_000)).position(10)).isCloseTo(0.25, within(1e-12));
        assertThat(scale(SYMLOG, row(-9, 999)).position(0)).isCloseTo(0.25, within(1e-12));
        assertThat(scale(ASINH, row(0, Math.sinh(4))).position(Math.sinh(1))).isCloseTo(0.25, within(1e-12));
        assertThat(scale(DIVERGING, row(-1, 4)).position(-2)).isEqualTo(0.25);
        assertThat(scale(EQUALIZED, row(1, 2, 30, 400, 5000)).position(2)).isEqualTo(0.25);
    }

    @Test
    void constantAndPivotAreHonoured() {
        ColorScaleOptions options = new ColorScaleOptions(SYMLOG, NaN, NaN, 10, 100);
        assertThat(ColorScale.fit(options, List.of(row(0, 990))).position(90)).isCloseTo(0.5, within(1e-12));
        ColorScale diverging = ColorScale.fit(options.withType(DIVERGING), List.of(row(70, 110)));
        assertThat(List.of(diverging.min(), diverging.max())).containsExactly(70.0, 130.0);
    }

    @ParameterizedTest
    @EnumSource
    void valueAtUndoesPositionAcrossSeveralGrids(ColorScaleType type) {
        ColorScale scale = scale(type, row(NaN), row(7, 300), row(2, 40), row(NaN));
        assertThat(scale).isEqualTo(scale(type, row(2, 7, 40, 300))).isNotEqualTo(scale(type, row(2, 7, 40, 301)));
        for (double value : new double[] {2, 7, 40, 300}) {
            assertThat(scale.valueAt(scale.position(value))).isCloseTo(value, within(1e-9));
        }
    }

    @ParameterizedTest
    @EnumSource
    void noDataHasNoDomainAndNoColour(ColorScaleType type) {
        for (ColorScale scale : List.of(scale(type), scale(type, row(NaN)))) {
            assertThat(new double[] {scale.min(), scale.max(), scale.position(NaN), scale.valueAt(0.5)})
                    .containsOnly(NaN);
            assertThat(new ColorMap(scheme("blues"), scale).argb(NaN)).isZero();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aConstantIsVisible(ColorScaleType type) {
        assertThat(scale(type, row(3, 3)).position(3)).isEqualTo(type == DIVERGING ? 1 : 0.5);
    }

    @ParameterizedTest
    @EnumSource
    void infinitiesTakeTheEndsAndTheWidestDomainDoesNotOverflow(ColorScaleType type) {
        ColorScale scale =
                scale(type, row(NEGATIVE_INFINITY, -Double.MAX_VALUE, 1, 2, Double.MAX_VALUE, POSITIVE_INFINITY));
        assertThat(scale.max()).isEqualTo(Double.MAX_VALUE);
        assertThat(scale.position(NEGATIVE_INFINITY)).isZero();
        assertThat(scale.position(POSITIVE_INFINITY)).isOne();
        assertThat(scale.position(2)).isStrictlyBetween(0.0, 1.0);
    }

    @Test
    void logStartsAtTheLeastPositiveValueAndKeepsTheRestVisible() {
        ColorScale scale = ColorScale.fit(ColorScaleOptions.of(LOG).withDomain(0, NaN), List.of(row(-1, 0, 0.5, 10)));
        assertThat(scale.min()).isEqualTo(0.5);
        assertThat(new double[] {
                    scale.position(0),
                    scale.position(-1),
                    scale(LOG, row(0, -1)).position(0)
                })
                .containsOnly(0);
    }

    @Test
    void anEndFromTheDataNeverCrossesARequestedOne() {
        ColorScale scale = ColorScale.fit(ColorScaleOptions.of(LINEAR).withDomain(50, NaN), List.of(row(1, 9)));
        assertThat(List.of(scale.min(), scale.max(), scale.position(9))).containsExactly(50.0, 50.0, 0.0);
    }

    @Test
    void badOptionsNameTheirFault() {
        assertThatThrownBy(() -> ColorScaleOptions.of(LINEAR).withDomain(2, 1)).hasMessageContaining("ascending");
        assertThatThrownBy(() -> new ColorScaleOptions(ASINH, 0, 1, 0, 0)).hasMessageContaining("constant");
        assertThatThrownBy(() -> new ColorScaleOptions(DIVERGING, 0, 1, 1, NaN)).hasMessageContaining("pivot");
    }

    @Test
    void equalisingTellsOneTwoFromAThousandOnes() {
        ColorScale scale = scale(EQUALIZED, grid(1001, 1, i -> i == 500 ? 2 : 1));
        assertThat(List.of(scale.position(1), scale.position(2))).containsExactly(0.0, 1.0);
        assertThat(IntStream.rangeClosed(0, 20)
                        .mapToDouble(i -> scale.valueAt(i / 20.0))
                        .toArray())
                .containsOnly(1, 2);
    }

    @Test
    void equalisingRanksOnlyWhatLiesInTheDomain() {
        ColorScale scale =
                ColorScale.fit(ColorScaleOptions.of(EQUALIZED).withDomain(2.5, 50), List.of(row(1, 2, 3, 4, 40, 99)));
        assertThat(List.of(scale.position(2), scale.position(4), scale.position(99)))
                .containsExactly(0.0, 0.5, 1.0);
    }

    @Test
    void equalisingALargeGridFollowsItsRanks() {
        Grid grid = grid(1000, 500, i -> Math.pow(i * 7919.0 % 500_000, 3));
        ColorScale scale = scale(EQUALIZED, grid);
        assertThat(scale.steps().size()).isLessThanOrEqualTo(1024);
        assertThat(scale.valueAt(1)).isEqualTo(grid.max());
        for (int rank = 0; rank < 500_000; rank += 5000) {
            assertThat(scale.position(Math.pow(rank, 3))).isCloseTo(rank / 500_000.0, within(0.015));
        }
    }
}
