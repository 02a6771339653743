package smalti.viewer.axis;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import smalti.engine.scale.Transform;
import smalti.glrender.color.ColorScale;
import smalti.glrender.color.ColorScaleOptions;
import smalti.glrender.color.ColorScaleType;
import smalti.tiles.grid.Grid;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.TickFormat;

class TickChooserTest {
    private static List<Tick> ticks(Transform transform, double lo, double hi, double length, double finest) {
        Scale scale = new Scale(transform, new Extent(lo, hi), 0, length);
        TickFormat format = Figures.formatFor(Math.max(Math.abs(lo), Math.abs(hi)));
        return new TickChooser(
                        scale, format::format, label -> 6.0 * label.length(), new Extent(-40, length + 10), 50, finest)
                .choose();
    }

    @Test
    void aLinearAxisHasRoundStepsWithEqualDecimals() {
        assertThat(ticks(Transform.LINEAR, -0.25, 0.31, 300, 0))
                .extracting(Tick::label)
                .containsExactly("−0.2", "−0.1", "0.0", "0.1", "0.2", "0.3");
    }

    @Test
    void aLogAxisPrefersPowersOfTen() {
        assertThat(ticks(new Transform.Log(), 1, 1000, 150, 0))
                .extracting(Tick::label)
                .containsExactly("1", "10", "100", "1000");
    }

    @Test
    void countsGetWholeTicks() {
        assertThat(ticks(Transform.LINEAR, 0, 2, 600, 1))
                .extracting(Tick::label)
                .containsExactly("0", "1", "2");
    }

    @Test
    void labelsTooWideForTheMarginAreGivenRelativeToABase() {
        Scale scale = new Scale(Transform.LINEAR, new Extent(1e9, 1e9 + 2), 200, 0);
        AxisLabels labels = AxisLabels.choose(
                scale.domain(),
                Optional.empty(),
                format -> new TickChooser(scale, format, label -> 9, new Extent(0, 200), 100, 0).choose(),
                label -> label.length() <= 5 && !label.endsWith("G"));
        assertThat(labels.note()).isEqualTo("relative to 1,000,000,000");
        assertThat(labels.ticks()).extracting(Tick::label).containsExactly("0", "1", "2");
    }

    @Property(tries = 500, seed = "1")
    void labelsNeverCollideAndAlwaysTellTheTruth(@ForAll long seed) {
        Random random = new Random(seed);
        Transform transform = List.of(
                        Transform.LINEAR, new Transform.Log(), new Transform.Power(0.5), new Transform.Symlog(1))
                .get(random.nextInt(4));
        double size = Math.pow(10, random.nextInt(40) - 20);
        double lo = size * (transform instanceof Transform.Log ? random.nextDouble() + 1e-3 : random.nextGaussian());
        double hi = lo + size * Math.pow(10, random.nextDouble() * 12 - 6);

        List<Tick> ticks = ticks(transform, lo, hi, 20 + random.nextInt(1500), 0);

        assertThat(ticks).isNotEmpty().allSatisfy(tick -> {
            assertThat(tick.value().doubleValue()).isBetween(lo, hi);
            assertThat(new BigDecimal(tick.label().replace("−", "-").replace(",", "")))
                    .isEqualByComparingTo(tick.value());
        });
        for (int next = 1; next < ticks.size(); next++) {
            assertThat(ticks.get(next).from()).isGreaterThan(ticks.get(next - 1).to());
        }
    }

    @Test
    void anEqualisedColourBarShowsOnlyValuesThatOccur() {
        double[] counts = new double[1001];
        Arrays.fill(counts, 1);
        counts[0] = 7;
        ColorScale scale =
                ColorScale.fit(ColorScaleOptions.of(ColorScaleType.EQUALIZED), List.of(new Grid(1001, 1, counts)));
        assertThat(ColorTicks.choose(scale, true, 0, 300, label -> 6))
                .extracting(Tick::label)
                .containsExactlyInAnyOrder("1", "7");
    }
}
