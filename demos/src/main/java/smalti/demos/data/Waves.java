package smalti.demos.data;

/** Smooth functions that give the same bits on every machine, and can be read at any point without a history. */
final class Waves {
    private static final int SINE_STEPS = 1024;
    private static final double[] SINES = new double[SINE_STEPS + 2];

    static {
        for (int step = 0; step < SINES.length; step++) {
            SINES[step] = StrictMath.sin(2 * Math.PI * step / SINE_STEPS);
        }
    }

    private Waves() {}

    static double sine(double turns) {
        double place = (turns - Math.floor(turns)) * SINE_STEPS;
        int step = (int) place;
        return SINES[step] + (SINES[step + 1] - SINES[step]) * (place - step);
    }

    /** 0 up to {@code from} and 1 beyond {@code to}, which may be the lesser. */
    static double ramp(double x, double from, double to) {
        double part = (x - from) / (to - from);
        return part <= 0 ? 0 : part >= 1 ? 1 : part * part * (3 - 2 * part);
    }

    /** 1 at the centre, a half at {@code width} from it, and 0 from twice as far. */
    static double bump(double x, double centre, double width) {
        return ramp(Math.abs(x - centre), 2 * width, 0);
    }

    /** From -1 to 1, through a fresh random value at each whole number. It never repeats. */
    static double wander(long pattern, double x) {
        // Each pattern is shifted, so that their turning points never line up.
        double shifted = x + (double) (pattern >>> 48) * 0x1p-16;
        long whole = (long) Math.floor(shifted);
        double from = (double) Dice.mix(pattern + whole);
        double to = (double) Dice.mix(pattern + whole + 1);
        return (from + (to - from) * ramp(shifted - (double) whole, 0, 1)) * 0x1p-63;
    }
}
