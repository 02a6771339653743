package smalti.demos.data;

import java.util.List;

/**
 * A carrier, as flights.txt describes it. Times are minutes.
 *
 * @param usualDelay of a flight that nothing holds up
 */
record Airline(String code, double share, double usualDelay, double heldUpShare, double meanWait, Routes routes) {
    private static final String RESOURCE = "flights.txt";

    static List<Airline> all() {
        List<Routes.Airport> airports = Facts.read(RESOURCE, "airport").stream()
                .map(line -> Routes.Airport.at(line.word(0), line.number(1), line.number(2), line.number(3)))
                .toList();
        return Facts.read(RESOURCE, "airline").stream()
                .map(line -> new Airline(
                        line.word(0),
                        line.number(1),
                        line.number(2),
                        line.number(3),
                        line.number(4),
                        new Routes(airports, line.from(7).words(), line.number(5), line.number(6))))
                .toList();
    }
}
