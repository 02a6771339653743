package smalti.demos.data;

import static org.assertj.core.api.Assertions.assertThat;
import static smalti.demos.data.NeuronProbe.CHANNELS;
import static smalti.demos.data.NeuronProbe.RATE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NeuronSignalTest {
    private static final NeuronSignal SIGNAL = new NeuronSignal(1);

    /** In the first waking spell, and clear of artefacts. */
    private static final long START = 35L * RATE;

    private final short[] second = new short[RATE * CHANNELS];

    NeuronSignalTest() {
        SIGNAL.read(START, RATE, 0, CHANNELS, second, CHANNELS);
    }

    @Test
    void valuesDoNotDependOnTheWindowTheyAreReadIn() {
        Dice dice = new Dice(5, 0);
        for (int trial = 0; trial < 300; trial++) {
            int from = dice.below(RATE - 9_000);
            int count = 1 + dice.below(9_000);
            int width = 1 + dice.below(3);
            int first = dice.below(CHANNELS - width + 1);
            short[] window = new short[count * width];
            short[] expected = new short[count * width];
            SIGNAL.read(START + from, count, first, width, window, width);
            for (int time = 0; time < count; time++) {
                System.arraycopy(second, (from + time) * CHANNELS + first, expected, time * width, width);
            }

            assertThat(window).isEqualTo(expected);
        }
    }

    @Test
    void spikesFadeOverNeighbouringChannelsAndRebound() {
        List<Integer> troughs = IntStream.range(60 * CHANNELS, (RATE - 60) * CHANNELS)
                .filter(at -> at % CHANNELS >= 20 && at % CHANNELS < CHANNELS - 20 && fast(at) < -170)
                .filter(at -> IntStream.rangeClosed(-8, 8).allMatch(aside -> second[at + aside] >= second[at]))
                .filter(at -> second[at - CHANNELS] > second[at] && second[at + CHANNELS] >= second[at])
                .boxed()
                .toList();
        double peak = mean(troughs, 0);

        assertThat(troughs).hasSizeGreaterThan(10);
        assertThat(peak).isBetween(-400.0, -170.0);
        for (int side : new int[] {-1, 1}) {
            assertThat(mean(troughs, 2 * side) / peak).isBetween(0.5, 0.95);
            assertThat(mean(troughs, 6 * side) / peak).isBetween(0.05, 0.5);
            assertThat(mean(troughs, 20 * side) / peak).isBetween(-0.08, 0.08);
        }
        assertThat(mean(troughs, 13 * CHANNELS) / peak).isBetween(-0.6, -0.15);
    }

    @Test
    void unitsBurstButRespectTheRefractoryPeriod() {
        Dice dice = new Dice(3, 0);
        BrainState brain = new BrainState(dice);
        List<Long> gaps = new ArrayList<>();
        for (CellLayer layer : CellLayer.values()) {
            List<Spike> spikes = new ArrayList<>();
            new NeuronUnit(brain, layer, dice).fire(0, 300L * RATE, spikes);
            IntStream.range(1, spikes.size()).forEach(at -> gaps.add(spikes.get(at).start - spikes.get(at - 1).start));
        }

        assertThat(gaps).allMatch(gap -> gap > RATE / 500);
        assertThat(gaps.stream().filter(gap -> gap < RATE / 150).count()).isGreaterThan(gaps.size() / 20);
    }

    @Test
    void noiseIsNearTenMicrovoltsExceptOnTheDeadAndTheNoisyChannel() {
        assertThat(noise(Shank.channelFrom(Shank.FISSURE))).isBetween(7.0, 13.0);
        assertThat(noise(Shank.DEAD_CHANNEL)).isLessThan(2);
        assertThat(noise(Shank.NOISY_CHANNEL)).isGreaterThan(25);
    }

    @Test
    void channelsAboveTheBrainShareOnlyTheCommonMode() {
        assertThat(correlation(370, 383)).isBetween(0.25, 0.7);
        assertThat(IntStream.range(0, RATE).mapToDouble(time -> Math.abs(microvolts(time * CHANNELS + 370))))
                .allMatch(size -> size < 60);
    }

    @Test
    void thetaReversesAcrossThePyramidalLayer() {
        assertThat(correlation(Shank.channelFrom(Shank.FISSURE), Shank.channelFrom(Shank.PYRAMIDAL_CELLS + 140)))
                .isLessThan(-0.4);
    }

    private double microvolts(int at) {
        return second[at] * NeuronProbe.MICROVOLTS_PER_STEP;
    }

    /** Less the level 1.5 ms before, which takes out the field potential. */
    private double fast(int at) {
        return microvolts(at) - microvolts(at - 45 * CHANNELS);
    }

    private double mean(List<Integer> places, int shift) {
        return places.stream().mapToDouble(at -> fast(at + shift)).average().orElseThrow();
    }

    private double noise(int channel) {
        double[] steps =
                centred(time -> microvolts((time + 2) * CHANNELS + channel) - microvolts(time * CHANNELS + channel));
        return Math.sqrt(dot(steps, steps) / steps.length / 2);
    }

    private double correlation(int channel, int other) {
        double[] a = centred(time -> microvolts(time * CHANNELS + channel));
        double[] b = centred(time -> microvolts(time * CHANNELS + other));
        return dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
    }

    private static double[] centred(IntToDoubleFunction trace) {
        double[] values = IntStream.range(0, RATE - 2).mapToDouble(trace).toArray();
        double mean = Arrays.stream(values).average().orElseThrow();
        return Arrays.stream(values).map(value -> value - mean).toArray();
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(at -> a[at] * b[at]).sum();
    }
}
