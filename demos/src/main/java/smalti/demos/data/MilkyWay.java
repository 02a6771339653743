package smalti.demos.data;

import java.util.Arrays;
import java.util.function.Supplier;

/**
 * Draws the Milky Way's stars that are bright enough to be seen. Immutable.
 *
 * <p>A coarse lattice over direction and distance holds how many stars would be seen through the least dust that can be
 * there. A star is proposed between its nodes, and kept if it still shows through the dust that is really in its way.
 * So dark clouds hide the far stars, redden the rest, and leave the near ones alone.
 */
final class MilkyWay {
    private static final int ACROSS = 72;
    private static final int UP = 56;
    private static final int DEPTHS = 44;
    private static final int NODES = (ACROSS + 1) * (UP + 1) * DEPTHS;
    private static final double NEAREST_MODULUS = 3.2;
    private static final double MODULUS_STEP = 0.35;

    private final Population[] populations = Arrays.stream(GalaxyPart.values())
            .map(part -> new Population(part.population))
            .toArray(Population[]::new);
    private final Curve kiloparsecs = new Curve(0, 20, Star::kiloparsecs);
    private final Lottery nodes;
    private final Dust dust;

    /** The dust is asked for last, so that it can be made meanwhile. */
    MilkyWay(Supplier<Dust> dust) {
        double[] weights = new double[populations.length * NODES];
        for (int column = 0; column <= ACROSS; column++) {
            for (int line = 0; line <= UP; line++) {
                weigh(column, line, weights);
            }
        }
        nodes = new Lottery(weights);
        this.dust = dust.get();
    }

    Search search(Dice dice) {
        return new Search(dice);
    }

    /**
     * Proposes stars a batch at a time, so that the processor waits for many entries of the large tables at once and not
     * for each in turn. Owned by one thread.
     */
    final class Search {
        private static final int BATCH = 128;

        private final Dice dice;
        private final int[] node = new int[BATCH];
        private final double[] across = new double[BATCH];
        private final double[] up = new double[BATCH];
        private final double[] modulus = new double[BATCH];
        private final double[] haze = new double[BATCH];
        private final double[] extinction = new double[BATCH];
        private int used = BATCH;

        private Search(Dice dice) {
            this.dice = dice;
        }

        void next(Star star) {
            do {
                if (used == BATCH) {
                    propose();
                }
            } while (!isSeen(used++, star));
        }

        private void propose() {
            for (int at = 0; at < BATCH; at++) {
                node[at] = nodes.draw(dice);
            }
            for (int at = 0; at < BATCH; at++) {
                int direction = node[at] % NODES / DEPTHS;
                int column = direction / (UP + 1);
                across[at] = fold((column + dice.tent()) * (2.0 / ACROSS) - 1);
                up[at] = fold((direction % (UP + 1) + dice.tent()) * (2.0 / UP) - 1);
                modulus[at] = NEAREST_MODULUS + (node[at] % DEPTHS + dice.tent()) * MODULUS_STEP;
                haze[at] = Dust.haze(
                        SkyLattice.longitude(across[at]), SkyLattice.sinLatitude(up[at]), kiloparsecs.at(modulus[at]));
            }
            for (int at = 0; at < BATCH; at++) {
                extinction[at] = dust.extinction(across[at], up[at], kiloparsecs.at(modulus[at]), haze[at]);
            }
            used = 0;
        }

        private boolean isSeen(int at, Star star) {
            star.longitude = SkyLattice.longitude(across[at]);
            star.sinLatitude = SkyLattice.sinLatitude(up[at]);
            star.modulus = modulus[at];
            star.extinction = extinction[at];
            Population population = populations[node[at] / NODES];
            double loss = crowding(star.longitude, star.sinLatitude) + star.modulus;
            double rank =
                    dice.uniform() * population.brighterThan(Survey.FAINT_LIMIT - loss - Dust.THINNEST * haze[at]);
            if (rank >= population.brighterThan(Survey.drawLimit(dice) - loss - star.extinction)) {
                return false;
            }
            population.describe(dice, rank, star);
            return true;
        }
    }

    private void weigh(int column, int line, double[] weights) {
        double across = 2.0 * column / ACROSS - 1;
        double up = 2.0 * line / UP - 1;
        double longitude = SkyLattice.longitude(across);
        double sinLatitude = SkyLattice.sinLatitude(up);
        double cosLatitude = Math.sqrt(Math.max(0, 1 - sinLatitude * sinLatitude));
        double inwards = cosLatitude * StrictMath.cos(Math.toRadians(longitude));
        double sideways = cosLatitude * StrictMath.sin(Math.toRadians(longitude));
        // A node on the lattice's edge has sky on one side only.
        double area = SkyLattice.area(across, up) * (column % ACROSS == 0 ? 0.5 : 1) * (line % UP == 0 ? 0.5 : 1);
        double limit = Survey.FAINT_LIMIT - crowding(longitude, sinLatitude);
        GalaxyPart[] parts = GalaxyPart.values();
        for (int depth = 0; depth < DEPTHS; depth++) {
            double modulus = NEAREST_MODULUS + depth * MODULUS_STEP;
            double distance = kiloparsecs.at(modulus);
            double reach = limit - modulus - Dust.THINNEST * Dust.haze(longitude, sinLatitude, distance);
            double volume = area * distance * distance * distance;
            for (int part = 0; part < parts.length; part++) {
                double density = parts[part].density(
                        distance * inwards - GalaxyPart.SUN, distance * sideways, distance * sinLatitude + 0.02);
                weights[part * NODES + (column * (UP + 1) + line) * DEPTHS + depth] =
                        volume * density * populations[part].brighterThan(reach);
            }
        }
    }

    /** The magnitudes of depth that are lost where stars are too close together to be told apart. */
    private static double crowding(double longitude, double sinLatitude) {
        double bulge = 1 + longitude * longitude / 500 + sinLatitude * sinLatitude / 0.03;
        double disc = 1 + longitude * longitude / 9_000 + sinLatitude * sinLatitude / 0.04;
        return 0.8 / (bulge * bulge) + 0.12 / (disc * disc);
    }

    private static double fold(double at) {
        return at > 1 ? 2 - at : at < -1 ? -2 - at : at;
    }
}
