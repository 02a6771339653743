package smalti.demos.data;

import java.util.List;
import java.util.function.Consumer;
import org.apache.arrow.vector.types.Types.MinorType;
import org.apache.arrow.vector.types.pojo.Field;

/** Domestic flights in the United States: hour of departure, minutes of arrival delay, and miles. */
final class Flights implements Recipe {
    private static final int AIRLINE = 0;
    private static final int TIME = 1;
    private static final int DELAY = 2;
    private static final int DISTANCE = 3;

    @Override
    public int version() {
        return 2;
    }

    @Override
    public List<Field> columns() {
        return List.of(
                Recipe.column("airline", MinorType.VARCHAR),
                Recipe.column("time", MinorType.FLOAT4),
                Recipe.column("delay", MinorType.SMALLINT),
                Recipe.column("distance", MinorType.SMALLINT));
    }

    @Override
    public Model model() {
        return new Timetable();
    }

    @Override
    public void jitter(Dice dice, double[] row) {
        row[TIME] = Hours.jitter(dice, row[TIME]);
        row[DELAY] += 1.5 * dice.tent();
        row[DISTANCE] *= 1 + 0.01 * dice.tent();
    }

    /** Most flights land a little early. The chance to be held up, and the length of the wait, grow through the day. */
    private static final class Timetable implements Model {
        private static final double LONGEST_DELAY = 2_000;

        private final List<Airline> airlines = Airline.all();
        private final Lottery market =
                new Lottery(airlines.stream().mapToDouble(Airline::share).toArray());
        private final Hours departures =
                new Hours("5 2 0.7 0.3 0.2 12 65 64 62 58 63 63 59 60 59 59 58 59 60 53 51 39 29 16");
        private final Curve backlog =
                Curve.through("0 2.6, 2.5 3.2, 4.5 0.8, 5.2 0.15, 6.5 0.25, 8.5 0.65, 12 0.85, 18 1.2, 22 1.6, 24 2.3");
        private final Curve nightFlights = Curve.through("0 0.5, 4 0.5, 5 0, 22 0, 24 0.4");

        @Override
        public List<String> words() {
            return airlines.stream().map(Airline::code).toList();
        }

        @Override
        public Consumer<double[]> drawer(Dice dice) {
            return row -> draw(dice, row);
        }

        private void draw(Dice dice, double[] row) {
            int number = market.draw(dice);
            Airline airline = airlines.get(number);
            double time = departures.draw(dice);
            double miles = airline.routes().drawMiles(dice);
            if (dice.chance(nightFlights.at(time))) {
                miles = Math.max(miles, airline.routes().drawMiles(dice));
                miles = Math.max(miles, airline.routes().drawMiles(dice));
            }
            row[AIRLINE] = number;
            row[TIME] = time;
            row[DELAY] = delay(dice, airline, backlog.at(time), miles);
            row[DISTANCE] = miles;
        }

        private static double delay(Dice dice, Airline airline, double backlog, double miles) {
            double spread = (8.5 + miles / 330) * (0.6 + 0.8 * dice.uniform());
            double delay = airline.usualDelay() + spread * dice.bell();
            if (dice.chance(airline.heldUpShare() * backlog)) {
                double kind = dice.uniform();
                double severity = kind < 0.01 ? 11 : kind < 0.36 ? 1.45 : 0.58;
                delay += airline.meanWait() * severity * (0.7 + 0.25 * backlog) * dice.exponential();
            }
            return Math.min(delay, LONGEST_DELAY);
        }
    }
}
