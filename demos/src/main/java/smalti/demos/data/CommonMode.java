package smalti.demos.data;

import static smalti.demos.data.NeuronProbe.RATE;

/** What every channel picks up alike: the reference's noise, mains hum, and brief artefacts. Immutable. */
final class CommonMode {
    private static final int ARTEFACT_SLOT = 14 * RATE;
    private static final int ARTEFACT_SAMPLES = 360;

    private final long hissPattern;
    private final long rumblePattern;
    private final long artefactPattern;

    CommonMode(Dice dice) {
        hissPattern = dice.bits();
        rumblePattern = dice.bits();
        artefactPattern = dice.bits();
    }

    double microvolts(long sample) {
        double time = (double) sample;
        return 7 * Waves.wander(hissPattern, time * 0.21)
                + 6 * Waves.wander(rumblePattern, time * 0.03)
                + 3 * Waves.sine(time * (60.0 / RATE))
                + artefact(sample);
    }

    /** A jolt that rings down in 12 ms. The first comes early, so that a short recording has one too. */
    private double artefact(long sample) {
        long slot = sample / ARTEFACT_SLOT;
        Dice dice = new Dice(artefactPattern, slot);
        int onset = slot == 0 ? RATE / 2 + dice.below(RATE / 3) : dice.below(ARTEFACT_SLOT - ARTEFACT_SAMPLES);
        long age = sample % ARTEFACT_SLOT - onset;
        if (age < 0 || age >= ARTEFACT_SAMPLES || (slot > 0 && dice.chance(0.45))) {
            return 0;
        }
        double left = 1 - (double) age / ARTEFACT_SAMPLES;
        double size = (130 + 130 * dice.uniform()) * (dice.chance(0.5) ? 1 : -1);
        return size * left * left * left * Waves.sine((double) age / (60 + 60 * dice.uniform()));
    }
}
