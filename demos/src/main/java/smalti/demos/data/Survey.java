package smalti.demos.data;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;

/** Draws a star from the Milky Way or one of its companions, and measures it with Gaia's errors. Immutable. */
final class Survey implements Recipe.Model {
    static final String RESOURCE = "gaia.txt";
    /** No fainter star is seen. */
    static final double FAINT_LIMIT = 21;

    /** The BP-RP that dust adds with each magnitude of extinction. */
    private static final double REDDENING = 0.6;

    private static final double PARALLAX_LEAST = -5;
    private static final double PARALLAX_MOST = 20;

    private final Curve parallaxAtModulus = new Curve(0, 22, modulus -> 1 / Star.kiloparsecs(modulus));
    private final Curve parallaxError =
            Curve.through("13 0.015, 15 0.028, 16 0.045, 17 0.08, 18 0.14, 19 0.27, 20 0.54, 20.5 0.85, 21 1.3");
    private final Curve colourError =
            Curve.through("13 0.005, 16 0.012, 18 0.035, 19 0.075, 20 0.16, 20.5 0.23, 21 0.32");
    private final MilkyWay milkyWay;
    private final List<Swarm> swarms;
    private final Lottery whichSwarm;
    private final double swarmShare;

    Survey() {
        CompletableFuture<Dust> dust = CompletableFuture.supplyAsync(Dust::new);
        milkyWay = new MilkyWay(dust::join);
        swarms = Swarm.all();
        double[] shares = swarms.stream().mapToDouble(Swarm::share).toArray();
        whichSwarm = new Lottery(shares);
        swarmShare = DoubleStream.of(shares).reduce(0, Double::sum);
    }

    /** The magnitude at which this star would be missed, where it is not crowded by others. */
    static double drawLimit(Dice dice) {
        double luck = dice.uniform();
        return FAINT_LIMIT - 0.12 + 0.12 * dice.tent() - 0.45 * luck * luck;
    }

    @Override
    public Consumer<double[]> drawer(Dice dice) {
        MilkyWay.Search search = milkyWay.search(dice);
        Star star = new Star();
        return row -> draw(dice, search, star, row);
    }

    private void draw(Dice dice, MilkyWay.Search search, Star star, double[] row) {
        do {
            if (dice.chance(swarmShare)) {
                swarms.get(whichSwarm.draw(dice)).draw(dice, star);
            } else {
                search.next(star);
            }
            measure(dice, star, row);
        } while (row[Gaia.PARALLAX] < PARALLAX_LEAST || row[Gaia.PARALLAX] > PARALLAX_MOST);
    }

    private void measure(Dice dice, Star star, double[] row) {
        double magnitude = star.absoluteMagnitude + star.modulus + star.extinction;
        double reddening = REDDENING * star.extinction;
        double luck = dice.uniform();
        double trouble = luck < 0.72 ? 0.9 : luck < 0.985 ? 1.6 : 2.2;
        SkyMap.place(star.longitude, star.sinLatitude, row);
        row[Gaia.PARALLAX] = parallaxAtModulus.at(star.modulus) + trouble * parallaxError.at(magnitude) * dice.bell();
        row[Gaia.MAGNITUDE] = magnitude;
        row[Gaia.COLOUR] = star.colour + reddening + trouble * colourError.at(magnitude) * dice.bell();
    }
}
