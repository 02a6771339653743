package smalti.demos.data;

import static smalti.demos.data.NeuronProbe.CHANNELS;
import static smalti.demos.data.NeuronProbe.RATE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A seed's value at every time and channel. Immutable, so that all threads share one.
 *
 * <p>The parts are summed in fixed point, so a value does not depend on the window that it is read in. Field potentials
 * are computed at knots and joined by lines. A time point's noise is a window at a random place in a table, mixed with
 * the window before it: that softens it as an amplifier would, and the pairs all but never recur.
 */
final class NeuronSignal {
    private static final int FRACTION_BITS = 16;

    /** The fixed-point level of one microvolt. */
    static final double PER_MICROVOLT = (1 << FRACTION_BITS) / NeuronProbe.MICROVOLTS_PER_STEP;

    private static final int KNOT_SAMPLES = 32;
    private static final int NOISE_PLACES = 1 << 16;
    private static final int NOISE_DEVIATION = 256;
    private static final int FULL_GAIN = 256;
    private static final int LEAST_STEP = -512;
    private static final int GREATEST_STEP = 511;

    private final int[] noise = new int[NOISE_PLACES + CHANNELS];
    private final int[] noiseScales = new int[CHANNELS];
    private final int[] commonGains = new int[CHANNELS];
    private final int[] offsets = new int[CHANNELS];
    private final List<NeuronUnit> units = new ArrayList<>();
    private final long noisePattern;
    private final FieldPotentials fields;
    private final CommonMode common;

    NeuronSignal(long seed) {
        Dice dice = new Dice(seed, 0);
        noisePattern = dice.bits();
        BrainState brain = new BrainState(dice);
        fields = new FieldPotentials(brain, dice);
        common = new CommonMode(dice);
        for (CellLayer layer : CellLayer.values()) {
            for (int unit = 0; unit < layer.units; unit++) {
                units.add(new NeuronUnit(brain, layer, dice));
            }
        }
        Arrays.setAll(noise, place -> (int) Math.round(NOISE_DEVIATION * dice.bell()));
        for (int channel = 0; channel < CHANNELS; channel++) {
            double microvolts = noiseMicrovolts(channel) * (1 + 0.05 * dice.bell());
            noiseScales[channel] = (int) (microvolts * PER_MICROVOLT / NOISE_DEVIATION / Math.sqrt(2 * 2 + 1));
            commonGains[channel] = (int) (FULL_GAIN * (1 + 0.03 * dice.bell()));
            offsets[channel] = (int) (6 * dice.bell() * PER_MICROVOLT) + (1 << (FRACTION_BITS - 1));
        }
    }

    private static double noiseMicrovolts(int channel) {
        return channel == Shank.NOISY_CHANNEL ? 38 : 6 + 3.5 * Shank.inBrain(Shank.height(channel));
    }

    /** Writes {@code width} channels of {@code count} time points in converter steps, a time point every stride. */
    void read(long start, int count, int firstChannel, int width, short[] steps, int stride) {
        List<Spike> spikes = spikes(start, start + count, firstChannel, width);
        int[] scales = Arrays.copyOfRange(noiseScales, firstChannel, firstChannel + width);
        int[] gains = Arrays.copyOfRange(commonGains, firstChannel, firstChannel + width);
        int[] fresh = new int[width];
        int[] stale = new int[width];
        int[] levels = new int[width];
        int[] before = new int[width];
        int[] after = new int[width];
        float[] scratch = new float[width];
        int dead = Shank.DEAD_CHANNEL - firstChannel;
        int oldest = 0;
        readNoise(start - 1, firstChannel, fresh);
        readKnot(start - start % KNOT_SAMPLES, firstChannel, scratch, after);
        for (int point = 0; point < count; point++) {
            long sample = start + point;
            int pastKnot = (int) (sample % KNOT_SAMPLES);
            if (pastKnot == 0 || point == 0) {
                System.arraycopy(after, 0, before, 0, width);
                readKnot(sample - pastKnot + KNOT_SAMPLES, firstChannel, scratch, after);
            }
            int[] spare = stale;
            stale = fresh;
            fresh = spare;
            readNoise(sample, firstChannel, fresh);
            setSlow(levels, before, after, pastKnot);
            addFast(levels, fresh, stale, scales, gains, (int) (common.microvolts(sample) * PER_MICROVOLT / FULL_GAIN));
            while (oldest < spikes.size() && spikes.get(oldest).start + Spike.SAMPLES <= sample) {
                oldest++;
            }
            for (int spike = oldest; spike < spikes.size() && spikes.get(spike).start <= sample; spike++) {
                spikes.get(spike).addTo(levels, firstChannel, sample);
            }
            if (dead >= 0 && dead < width) {
                levels[dead] = fresh[dead] * 100 + (1 << (FRACTION_BITS - 1));
            }
            digitise(levels, steps, point * stride);
        }
    }

    private List<Spike> spikes(long from, long to, int firstChannel, int width) {
        List<Spike> spikes = new ArrayList<>();
        for (NeuronUnit unit : units) {
            if (unit.reaches(firstChannel, firstChannel + width - 1)) {
                unit.fire(from - Spike.SAMPLES, to, spikes);
            }
        }
        spikes.sort(Comparator.comparingLong(spike -> spike.start));
        return spikes;
    }

    private void readNoise(long sample, int firstChannel, int[] window) {
        int place = (int) Dice.mix(noisePattern + sample) & (NOISE_PLACES - 1);
        System.arraycopy(noise, place + firstChannel, window, 0, window.length);
    }

    /** Levels come out divided by the knots' spacing, ready to be weighted. */
    private void readKnot(long sample, int firstChannel, float[] microvolts, int[] levels) {
        fields.read((double) sample / RATE, firstChannel, microvolts);
        for (int channel = 0; channel < levels.length; channel++) {
            int field = (int) (microvolts[channel] * (float) PER_MICROVOLT);
            levels[channel] = (field + offsets[firstChannel + channel]) / KNOT_SAMPLES;
        }
    }

    // These loops are kept short and apart, so that the compiler can turn them into vector instructions.

    private static void setSlow(int[] levels, int[] before, int[] after, int pastKnot) {
        int toKnot = KNOT_SAMPLES - pastKnot;
        for (int channel = 0; channel < levels.length; channel++) {
            levels[channel] = before[channel] * toKnot + after[channel] * pastKnot;
        }
    }

    private static void addFast(int[] levels, int[] fresh, int[] stale, int[] scales, int[] gains, int common) {
        for (int channel = 0; channel < levels.length; channel++) {
            levels[channel] += (2 * fresh[channel] + stale[channel]) * scales[channel] + common * gains[channel];
        }
    }

    private static void digitise(int[] levels, short[] steps, int at) {
        for (int channel = 0; channel < levels.length; channel++) {
            levels[channel] = Math.max(LEAST_STEP, Math.min(GREATEST_STEP, levels[channel] >> FRACTION_BITS));
        }
        for (int channel = 0; channel < levels.length; channel++) {
            steps[at + channel] = (short) levels[channel];
        }
    }
}
