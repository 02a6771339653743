package smalti.demos.data;

import java.util.Arrays;
import java.util.List;

/**
 * A gravity model of taxi trips. The hour decides which kinds of district send and receive passengers, and a
 * destination is accepted with a chance that falls with its distance. Immutable.
 */
final class Trips implements Recipe.Model {
    /** Where trips start and end around one hour of the day. */
    private record Tide(Lottery origins, Lottery destinations) {}

    /** Each stretch of kerb as its centre, half its extent, and its scatter. */
    private static final int STRIDE = 5;

    private final Hours hours = new Hours("40 28 21 15 11 10 23 36 44 45 44 46 48 49 49 49 43 50 60 62 58 58 57 50");
    private final Curve willingness =
            Curve.through("0 0.15, 1200 0.4, 2500 1, 3500 1, 5000 0.72, 7500 0.42, 11000 0.24, 16000 0.17, 25000 0.14");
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
        List<Facts> lines = Facts.read(CityPlan.RESOURCE, "tide");
        tides = lines.stream()
                .map(line -> new Tide(lottery(all, line.from(1)), lottery(all, line.from(1 + Kerb.USES))))
                .toArray(Tide[]::new);
        double[] peaks = lines.stream().mapToDouble(line -> line.number(0)).toArray();
        tideAtHour = new Curve(0, 24, hour -> position(peaks, hour));
    }

    @Override
    public void draw(Dice dice, double[] row) {
        double time = hours.draw(dice);
        Tide tide = tides[(int) (tideAtHour.at(time) + dice.uniform()) % tides.length];
        int origin = tide.origins().draw(dice) * STRIDE;
        int destination;
        double east;
        double north;
        do {
            destination = tide.destinations().draw(dice) * STRIDE;
            east = kerbs[destination] - kerbs[origin];
            north = kerbs[destination + 1] - kerbs[origin + 1];
        } while (!dice.chance(willingness.at(Math.sqrt(east * east + north * north))));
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

    private static Lottery lottery(List<Kerb> kerbs, Facts weights) {
        double[] byUse = Arrays.copyOf(weights.numbers(), Kerb.USES);
        return new Lottery(
                kerbs.stream().mapToDouble(kerb -> kerb.demand(byUse)).toArray());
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
