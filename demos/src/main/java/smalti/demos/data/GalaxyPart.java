package smalti.demos.data;

/** The Milky Way's parts, as densities of stars. Lengths are kiloparsecs from the centre, with the Sun at x = -8.2. */
enum GalaxyPart {
    THIN_DISC("disc") {
        @Override
        double density(double x, double y, double z) {
            double radius = Math.sqrt(x * x + y * y);
            // The outer disc flares, and warps up on one side and down on the other.
            double outskirts = Math.max(0, radius - 9);
            double thickness = 0.31 + 0.045 * outskirts;
            double height = z - 0.018 * outskirts * outskirts * y / (radius + 1);
            double fall = (Math.sqrt(radius * radius + 9) - SUN) / 3.8
                    + (Math.sqrt(height * height + 0.01) - 0.1) / thickness;
            // Twice the true number of close neighbours, so that a few million rows draw their main sequence well.
            double near = ((x + SUN) * (x + SUN) + y * y + z * z) / (0.3 * 0.3);
            return (1 + 1.3 / (1 + near * near)) * 0.31 / thickness * StrictMath.exp(-fall);
        }
    },
    THICK_DISC_AND_BULGE("old") {
        @Override
        double density(double x, double y, double z) {
            double disc = (Math.sqrt(x * x + y * y + 9) - SUN) / 3.6 + Math.sqrt(z * z + 0.04) / 0.85;
            // The bulge is a boxy bar, whose near end is turned 27 degrees towards positive longitudes.
            double along = (0.45 * y - 0.89 * x) / 1.0;
            double across = (0.89 * y + 0.45 * x) / 0.55;
            double flat = along * along + across * across;
            double tall = z * z / (0.39 * 0.39);
            double bulge = Math.sqrt(Math.sqrt(flat * flat + tall * tall + 1));
            return 0.15 * StrictMath.exp(-disc) + 19 * StrictMath.exp(-bulge);
        }
    },
    HALO("halo") {
        @Override
        double density(double x, double y, double z) {
            double square = (x * x + y * y + 2 * z * z + 1) / (SUN * SUN);
            return 0.0026 / (square * Math.sqrt(square));
        }
    };

    static final double SUN = 8.2;

    /** The name of its stars' {@link Population}. */
    final String population;

    GalaxyPart(String population) {
        this.population = population;
    }

    /** About 1 for the thin disc at the Sun. */
    abstract double density(double x, double y, double z);
}
