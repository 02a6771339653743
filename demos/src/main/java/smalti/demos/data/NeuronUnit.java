package smalti.demos.data;

import static smalti.demos.data.NeuronProbe.RATE;

import java.util.List;

/**
 * One cell: where it is, the shape of its spike, and when it fires. Time is cut into slots with dice of their own, so
 * any stretch can be made without those before it. Immutable.
 */
final class NeuronUnit {
    static final int REFRACTORY_SAMPLES = 75;

    private static final int SLOT_SAMPLES = 8192;
    private static final int GREATEST_DRIFT = 40;

    private final BrainState brain;
    private final CellLayer layer;
    private final long pattern;
    private final int slotShift;
    private final double height;
    private final double hertz;
    private final double burstChance;
    private final double moodSeconds;
    private final Spike.Shape shape;

    NeuronUnit(BrainState brain, CellLayer layer, Dice dice) {
        this.brain = brain;
        this.layer = layer;
        pattern = dice.bits();
        slotShift = SLOT_SAMPLES + dice.below(SLOT_SAMPLES);
        height = layer.bottom + (layer.top - layer.bottom) * dice.uniform();
        boolean interneuron = layer != CellLayer.THALAMUS && dice.chance(0.14);
        double size = dice.uniform() * (interneuron ? 0.6 : 1);
        // Most cells are far from the probe, and so small.
        double microvolts = 65 + 335 * size * size * size;
        hertz = layer.medianHertz * StrictMath.exp(0.8 * dice.bell()) * (interneuron ? 4 : 1);
        burstChance = interneuron ? 0 : 2 * layer.burstChance * dice.uniform();
        moodSeconds = 12 + 60 * dice.uniform();
        shape = new Spike.Shape(microvolts, interneuron, dice);
    }

    boolean reaches(int firstChannel, int lastChannel) {
        int reach = Spike.REACH + GREATEST_DRIFT;
        return height + reach >= Shank.height(firstChannel) && height - reach <= Shank.height(lastChannel);
    }

    /** Adds the spikes that start at or after {@code from} and before {@code to}. */
    void fire(long from, long to, List<Spike> spikes) {
        for (long slot = (from + slotShift) / SLOT_SAMPLES; slot * SLOT_SAMPLES - slotShift < to; slot++) {
            Dice dice = new Dice(pattern, slot);
            long time = slot * SLOT_SAMPLES - slotShift;
            // Stopping short keeps the refractory period across slots.
            long end = Math.min(to, time + SLOT_SAMPLES - REFRACTORY_SAMPLES);
            double meanGap = RATE / (hertz * layer.greatestDrive() * mood(time));
            for (time += gap(dice, meanGap); time < end; time += gap(dice, meanGap)) {
                if (dice.uniform() * layer.greatestDrive() >= layer.drive(brain, (double) time / RATE)) {
                    continue;
                }
                int burst = dice.chance(burstChance) ? 2 + dice.below(3) : 1;
                double strength = 1 + 0.04 * dice.bell();
                for (int shot = 0; shot < burst && time < end; shot++) {
                    if (time >= from) {
                        spikes.add(new Spike(time, shape, height + brain.drift((double) time / RATE), strength));
                    }
                    time += burst == 1 ? REFRACTORY_SAMPLES : REFRACTORY_SAMPLES + 25 + 20 * shot + dice.below(50);
                    strength *= 0.86;
                }
            }
        }
    }

    /** Each cell has busy and nearly silent spells, tens of seconds long. */
    private double mood(long time) {
        return 0.03 + 1.8 * Waves.ramp(Waves.wander(~pattern, (double) time / RATE / moodSeconds), -0.6, 0.9);
    }

    private static long gap(Dice dice, double mean) {
        return (long) (mean * dice.exponential());
    }
}
