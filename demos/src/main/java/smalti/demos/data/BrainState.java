package smalti.demos.data;

/** The rhythms that field potentials and firing share, as functions of seconds. Immutable. */
final class BrainState {
    private static final double SLEEP_CYCLE_SECONDS = 95;
    private static final double RIPPLE_SLOT_SECONDS = 0.7;

    private final long sleepPattern;
    private final long slowPattern;
    private final long thetaPattern;
    private final long ripplePattern;
    private final long driftPattern;

    BrainState(Dice dice) {
        sleepPattern = dice.bits();
        slowPattern = dice.bits();
        thetaPattern = dice.bits();
        ripplePattern = dice.bits();
        driftPattern = dice.bits();
    }

    /** 1 in slow-wave sleep, in which a recording starts, and 0 when awake. */
    double sleep(double seconds) {
        double turns = seconds / SLEEP_CYCLE_SECONDS + 0.33 + 0.15 * Waves.wander(sleepPattern, seconds / 45);
        return Waves.ramp(Waves.sine(turns), -0.35, 0.05);
    }

    /** 1 while the sleeping cortex is silent, about once a second, and 0 in an up state. */
    double down(double seconds) {
        double wave = Waves.sine(0.85 * seconds + 0.4 * Waves.wander(slowPattern, seconds * 0.8));
        return sleep(seconds) * Waves.ramp(wave + 0.4 * Waves.wander(~slowPattern, seconds * 1.3), 0.05, 0.75);
    }

    double thetaTurns(double seconds) {
        return 7.5 * seconds + 0.6 * Waves.wander(thetaPattern, seconds);
    }

    double thetaStrength(double seconds) {
        return (1 - 0.6 * sleep(seconds)) * (0.85 + 0.25 * Waves.wander(~thetaPattern, seconds * 1.7));
    }

    /** The envelope of sharp-wave ripples, from 0 to 1. They last 60 to 120 ms and come mostly in sleep. */
    double ripple(double seconds) {
        long slot = (long) Math.floor(seconds / RIPPLE_SLOT_SECONDS);
        Dice dice = new Dice(ripplePattern, slot);
        double centre = ((double) slot + 0.1 + 0.8 * dice.uniform()) * RIPPLE_SLOT_SECONDS;
        double envelope = Waves.bump(seconds, centre, 0.015 + 0.015 * dice.uniform());
        return envelope > 0 && dice.chance(0.04 + 0.6 * sleep(centre)) ? envelope * (0.6 + 0.4 * dice.uniform()) : 0;
    }

    /** How far the tissue has slid up the probe, in micrometres. */
    double drift(double seconds) {
        return 30 * Waves.wander(driftPattern, seconds / 110) + 6 * Waves.wander(~driftPattern, seconds / 14);
    }
}
