package smalti.demos.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The slow part of the signal: a sum of sources, each a time course times a profile along the probe. Immutable. */
final class FieldPotentials {
    private static final int BACKGROUND_SPACING = 380;

    private final List<DoubleUnaryOperator> courses = new ArrayList<>();
    private final List<float[]> profiles = new ArrayList<>();

    FieldPotentials(BrainState brain, Dice dice) {
        addSlowWaves(brain, dice.bits());
        addTheta(brain, dice.bits());
        addRipples(brain);
        for (int height = 0; height < Shank.SURFACE; height += BACKGROUND_SPACING) {
            addBackground(height, dice.bits(), dice.bits(), dice.bits());
        }
    }

    /** Sets the microvolts of as many channels as the array holds. */
    void read(double seconds, int firstChannel, float[] microvolts) {
        Arrays.fill(microvolts, 0);
        for (int source = 0; source < courses.size(); source++) {
            float[] profile = profiles.get(source);
            // Most sources miss any one channel, and their time courses are the costly part.
            if (microvolts.length == 1 && profile[firstChannel] == 0) {
                continue;
            }
            float strength = (float) courses.get(source).applyAsDouble(seconds);
            for (int channel = 0; channel < microvolts.length; channel++) {
                microvolts[channel] += strength * profile[firstChannel + channel];
            }
        }
    }

    /** A down state is positive in the deep layers and negative near the surface. Spindles ride on up states. */
    private void addSlowWaves(BrainState brain, long pattern) {
        add(
                seconds -> brain.down(seconds) - 0.28 * brain.sleep(seconds),
                height -> 62 * Waves.bump(height, Shank.CORTEX_BOTTOM + 380, 380)
                        - 40 * Waves.bump(height, Shank.SURFACE - 130, 170)
                        + 18 * Waves.bump(height, 500, 500));
        add(
                seconds -> brain.sleep(seconds)
                        * Waves.ramp(Waves.wander(pattern, seconds * 0.9), 0.3, 0.9)
                        * Waves.sine(12.5 * seconds),
                height -> 18 * Waves.bump(height, Shank.SURFACE - 450, 250) - 16 * Waves.bump(height, 550, 350));
    }

    /** Two sources a quarter turn apart, so that the phase turns over gradually below the pyramidal cells. */
    private void addTheta(BrainState brain, long pattern) {
        add(
                seconds -> brain.thetaStrength(seconds) * Waves.sine(brain.thetaTurns(seconds)),
                height -> 34 * Waves.bump(height, Shank.PYRAMIDAL_CELLS + 100, 210)
                        - 58 * Waves.bump(height, Shank.FISSURE - 50, 260));
        add(
                seconds -> brain.thetaStrength(seconds) * Waves.sine(brain.thetaTurns(seconds) + 0.25),
                height -> 24 * Waves.bump(height, Shank.PYRAMIDAL_CELLS - 150, 170));
        add(
                seconds -> (0.6 + 0.4 * Waves.sine(brain.thetaTurns(seconds)))
                        * Waves.sine(62 * seconds + Waves.wander(pattern, seconds * 11)),
                height -> 14 * Waves.bump(height, Shank.DENTATE_CELLS, 150));
    }

    /** The fast oscillation is at the cell bodies, and its sharp wave among the dendrites below them. */
    private void addRipples(BrainState brain) {
        add(
                seconds -> brain.ripple(seconds) * Waves.sine(155 * seconds),
                height -> 85 * Waves.bump(height, Shank.PYRAMIDAL_CELLS, 100));
        add(
                brain::ripple,
                height -> 30 * Waves.bump(height, Shank.PYRAMIDAL_CELLS + 90, 110)
                        - 105 * Waves.bump(height, Shank.PYRAMIDAL_CELLS - 230, 130));
    }

    /** Irregular activity whose power falls with frequency. */
    private void addBackground(int centre, long slow, long middle, long fast) {
        add(
                seconds -> Waves.wander(slow, seconds * 7)
                        + 0.7 * Waves.wander(middle, seconds * 31)
                        + 0.4 * Waves.wander(fast, seconds * 130),
                height -> 11 * Waves.bump(height, centre, BACKGROUND_SPACING));
    }

    private void add(DoubleUnaryOperator course, DoubleUnaryOperator microvoltsAtHeight) {
        float[] profile = new float[NeuronProbe.CHANNELS];
        for (int channel = 0; channel < profile.length; channel++) {
            int height = Shank.height(channel);
            profile[channel] = (float) (microvoltsAtHeight.applyAsDouble(height) * Shank.inBrain(height));
        }
        courses.add(course);
        profiles.add(profile);
    }
}
