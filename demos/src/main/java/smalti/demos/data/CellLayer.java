package smalti.demos.data;

/** The layers of cell bodies that the probe passes, from its tip upwards. */
enum CellLayer {
    THALAMUS(40, Shank.THALAMUS_TOP, 50, 3.5, 0.45),
    DENTATE(Shank.DENTATE_CELLS - 90, Shank.DENTATE_CELLS + 70, 16, 1.4, 0.2),
    PYRAMIDAL(Shank.PYRAMIDAL_CELLS - 60, Shank.PYRAMIDAL_CELLS + 60, 20, 1.2, 0.4),
    DEEP_CORTEX(Shank.CORTEX_BOTTOM + 30, Shank.CORTEX_BOTTOM + 560, 52, 3, 0.15),
    UPPER_CORTEX(Shank.CORTEX_BOTTOM + 680, Shank.SURFACE - 170, 24, 1.1, 0.1);

    final int bottom;
    final int top;
    final int units;
    final double medianHertz;
    final double burstChance;

    CellLayer(int bottom, int top, int units, double medianHertz, double burstChance) {
        this.bottom = bottom;
        this.top = top;
        this.units = units;
        this.medianHertz = medianHertz;
        this.burstChance = burstChance;
    }

    /** No {@link #drive} is greater. */
    double greatestDrive() {
        return this == PYRAMIDAL ? 16 : 2;
    }

    /** What the brain's state multiplies the layer's firing rates by. */
    double drive(BrainState brain, double seconds) {
        return switch (this) {
            case THALAMUS -> (1.6 - 1.1 * brain.sleep(seconds)) * (1 - 0.85 * brain.down(seconds));
            case DENTATE -> thetaLocked(brain, seconds);
            case PYRAMIDAL -> thetaLocked(brain, seconds) + 14 * brain.ripple(seconds);
            case DEEP_CORTEX, UPPER_CORTEX ->
                (0.8 + 1.2 * brain.sleep(seconds)) * Waves.ramp(brain.down(seconds), 0.6, 0);
        };
    }

    private static double thetaLocked(BrainState brain, double seconds) {
        return 1 - 0.9 * brain.thetaStrength(seconds) * Waves.sine(brain.thetaTurns(seconds));
    }
}
