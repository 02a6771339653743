package smalti.demos.data;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * A gravity model of taxi trips. The hour decides which kinds of district send and receive passengers, and a
 * destination is accepted with a chance that falls with its distance. Immutable.
 */
final class Trips implements Recipe.Model {
    /** Where trips start and end around one hour of the day. */
    private record Tide(Lottery origins, Lottery destinations) {}

    /** Each stretch of kerb as its centre, half its extent, and its scatter. */
    private static final int STRIDE = 5;

    private static final int REMOTENESS_TRIALS = 100;

    private final Hours hours = new Hours("40 28 21 15 11 10 23 36 44 45 44 46 48 49 49 49 43 50 60 62 58 58 57 50");
    private final Curve willingnessByFeet =
            Curve.through("0 0.15, 1200 0.4, 2500 1, 3500 1, 5000 0.7, 7500 0.38, 11000 0.19, 16000 0.11, 25000 0.075");
    private final float[] kerbs;
    private final Tide[] tides;
    private final Curve tideAtHour;

    Trips(List<Kerb> all) {
        kerbs = new float[all.size() * STRIDE];
        int at = 0;
        for (Kerb kerb : all) {
            for (double value : new double[] {kerb.x(), kerb.y(), kerb.halfX(), kerb.halfY(), kerb.scatter()}) {
                kerbs[at++] = (float) value;
            }
        }
        double[] even = new double[all.size()];
        Arrays.fill(even, 1);
        double[] remoteness = remoteness(lottery(all, Facts.numbers("1 1 1 1 1 1"), even), all.size());
        List<Facts> lines = Facts.read(CityPlan.RESOURCE, "tide");
        tides = lines.stream()
                .map(line -> new Tide(
                        lottery(all, line.from(1).numbers(), even),
                        lottery(all, line.from(1 + Kerb.USES).numbers(), remoteness)))
                .toArray(Tide[]::new);
        double[] peaks = lines.stream().mapToDouble(line -> line.number(0)).toArray();
        tideAtHour = new Curve(0, 24, hour -> position(peaks, hour));
    }

    @Override
    public Consumer<double[]> drawer(Dice dice) {
        return row -> draw(dice, row);
    }

    private void draw(Dice dice, double[] row) {
        double time = hours.draw(dice);
        Tide tide = tides[(int) (tideAtHour.at(time) + dice.uniform()) % tides.length];
        int origin = tide.origins().draw(dice) * STRIDE;
        int destination;
        do {
            destination = tide.destinations().draw(dice) * STRIDE;
        } while (!dice.chance(willingness(origin, destination)));
        row[Taxi.TIME] = time;
        locate(dice, origin, row, Taxi.PICK_UP);
        locate(dice, destination, row, Taxi.DROP_OFF);
    }

    /** A GPS fix is usually good, and now and then far off. */
    private void locate(Dice dice, int kerb, double[] row, int column) {
        double luck = dice.uniform();
        double scatter = kerbs[kerb + 4] * (luck < 0.72 ? 1 : luck < 0.975 ? 2.2 : 4);
        if (luck > 0.9996) {
            scatter += 1_500 * dice.exponential();
        }
        double along = 2 * dice.uniform() - 1;
        row[column] = kerbs[kerb] + along * kerbs[kerb + 2] + scatter * dice.bell();
        row[column + 1] = kerbs[kerb + 1] + along * kerbs[kerb + 3] + scatter * dice.bell();
    }

    private double willingness(int origin, int destination) {
        double east = kerbs[destination] - kerbs[origin];
        double north = kerbs[destination + 1] - kerbs[origin + 1];
        return willingnessByFeet.at(Math.sqrt(east * east + north * north));
    }

    /** Makes up for how often each kerb is turned down, or Midtown would draw the drop-offs from the island's ends. */
    private double[] remoteness(Lottery origins, int count) {
        Dice dice = new Dice(0, 0);
        double[] accepted = new double[count];
        for (int trial = 0; trial < REMOTENESS_TRIALS; trial++) {
            int origin = origins.draw(dice) * STRIDE;
            for (int kerb = 0; kerb < count; kerb++) {
                accepted[kerb] += willingness(origin, kerb * STRIDE) / REMOTENESS_TRIALS;
            }
        }
        return Arrays.stream(accepted).map(share -> 1 / (share + 0.08)).toArray();
    }

    private static Lottery lottery(List<Kerb> kerbs, double[] weightByUse, double[] weightByKerb) {
        double[] weights = new double[kerbs.size()];
        Arrays.setAll(weights, kerb -> kerbs.get(kerb).demand(weightByUse) * weightByKerb[kerb]);
        return new Lottery(weights);
    }

    /** 1.5 is halfway from the second peak to the third. The first is at hour 0, and follows the last. */
    private static double position(double[] peaks, double hour) {
        int last = 0;
        while (last + 1 < peaks.length && peaks[last + 1] <= hour) {
            last++;
        }
        double next = last + 1 < peaks.length ? peaks[last + 1] : 24;
        return last + (hour - peaks[last]) / (next - peaks[last]);
    }
}
