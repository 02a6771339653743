package smalti.demos.data;

/** Fractal gradient noise over the sky, seamless in longitude. Its values lie about 0 with a deviation near 1. */
final class Noise {
    private Noise() {}

    /** {@code cells} of the coarsest layer go round the sky, and each further layer is twice as fine. */
    static double fractal(int pattern, double longitude, double latitude, int cells, int layers, double fading) {
        double sum = 0;
        double strength = 1;
        double power = 0;
        for (int layer = 0; layer < layers; layer++) {
            int round = cells << layer;
            // Each layer is shifted, so that the lattices never line up.
            double x = (longitude / 360 + 1) * round + 0.37 * layer;
            double y = (latitude / 360 + 1) * round + 0.61 * layer;
            sum += strength * layer(pattern * 16 + layer, x, y, round);
            power += strength * strength;
            strength *= fading;
        }
        return 4.6 * sum / Math.sqrt(power);
    }

    private static double layer(int pattern, double x, double y, int round) {
        int left = (int) x;
        int low = (int) y;
        double east = x - left;
        double north = y - low;
        left %= round;
        int right = left + 1 == round ? 0 : left + 1;
        double below = blend(slope(pattern, left, low, east, north), slope(pattern, right, low, east - 1, north), east);
        double above = blend(
                slope(pattern, left, low + 1, east, north - 1),
                slope(pattern, right, low + 1, east - 1, north - 1),
                east);
        return blend(below, above, north);
    }

    private static double slope(int pattern, int column, int line, double east, double north) {
        long bits = Dice.mix(((long) pattern << 48) | ((long) column << 24) | line);
        return ((int) bits * east + (int) (bits >> 32) * north) * 0x1p-31;
    }

    private static double blend(double from, double to, double part) {
        return from + (to - from) * part * part * (3 - 2 * part);
    }
}
