package smalti.demos.data;

/** Random numbers by the SplitMix64 method, spelled out so that no Java release changes them. Owned by one thread. */
final class Dice {
    private static final long STEP = 0x9E3779B97F4A7C15L;
    private static final double BELL_SCALE = Math.sqrt(3) / 65_536;

    private long state;

    /** One of a seed's many unrelated streams. */
    Dice(long seed, long stream) {
        state = mix(mix(seed + STEP) + stream * STEP);
    }

    /** Scrambles the bits, so that neighbouring inputs give unrelated outputs. */
    static long mix(long bits) {
        long mixed = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    long bits() {
        state += STEP;
        return mix(state);
    }

    /** At least 0 and less than 1. */
    double uniform() {
        return (double) (bits() >>> 11) * 0x1p-53;
    }

    int below(int bound) {
        return (int) (uniform() * bound);
    }

    boolean chance(double probability) {
        return uniform() < probability;
    }

    /** From -1 to 1, most likely 0. Added to a lattice point drawn by weight, it interpolates the weights linearly. */
    double tent() {
        long bits = bits();
        return (double) ((bits >>> 32) - (bits & 0xFFFFFFFFL)) * 0x1p-32;
    }

    /** Nearly normal, with mean 0 and deviation 1, and never past 3.5: the sum of four uniform numbers. */
    double bell() {
        long bits = bits();
        long sum = (bits & 0xFFFF) + ((bits >>> 16) & 0xFFFF) + ((bits >>> 32) & 0xFFFF) + (bits >>> 48);
        return (double) (sum - 2 * 0xFFFF) * BELL_SCALE;
    }

    /** With mean 1. */
    double exponential() {
        return -StrictMath.log(1 - uniform());
    }
}
