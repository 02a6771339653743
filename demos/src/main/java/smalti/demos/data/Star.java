package smalti.demos.data;

/** A star as it is, before any error of measurement. Filled in step by step by one thread. */
final class Star {
    /** Galactic, from -180 to 180 degrees. */
    double longitude;

    double sinLatitude;
    /** The magnitudes by which distance dims it. */
    double modulus;
    /** The magnitudes by which dust dims it. */
    double extinction;

    double absoluteMagnitude;
    double colour;

    static double kiloparsecs(double modulus) {
        return StrictMath.pow(10, (modulus - 10) / 5);
    }

    static double modulus(double kiloparsecs) {
        return 10 + 5 * StrictMath.log10(kiloparsecs);
    }
}
