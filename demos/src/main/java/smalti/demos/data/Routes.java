package smalti.demos.data;

import java.util.ArrayList;
import java.util.List;

/** One airline's routes from its hubs, busiest to large airports at the length that suits its fleet. Immutable. */
final class Routes {
    private static final double EARTH_RADIUS_MILES = 3_959;
    private static final double SHORTEST_MILES = 60;
    /** Routes compete for traffic when the logarithms of their lengths are about this close. */
    private static final double RIVALRY = 0.35;

    /** A place on the unit sphere, with its traffic relative to other airports. */
    record Airport(String code, double x, double y, double z, double size) {
        static Airport at(String code, double degreesNorth, double degreesWest, double size) {
            double latitude = Math.toRadians(degreesNorth);
            double longitude = Math.toRadians(degreesWest);
            double ring = StrictMath.cos(latitude);
            return new Airport(
                    code,
                    ring * StrictMath.cos(longitude),
                    ring * StrictMath.sin(longitude),
                    StrictMath.sin(latitude),
                    size);
        }

        double milesTo(Airport other) {
            return EARTH_RADIUS_MILES * StrictMath.acos(Math.min(1, x * other.x + y * other.y + z * other.z));
        }
    }

    private record Route(double miles, double logMiles, double size) {}

    private final double[] miles;
    private final Lottery traffic;

    /** {@code spread} is the deviation of the logarithm of the length. */
    Routes(List<Airport> airports, List<String> hubs, double usualMiles, double spread) {
        List<Route> routes = new ArrayList<>();
        for (String code : hubs) {
            Airport hub = airports.stream()
                    .filter(airport -> airport.code().equals(code))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("no airport " + code));
            for (Airport other : airports) {
                double length = hub.milesTo(other);
                if (length >= SHORTEST_MILES) {
                    routes.add(new Route(length, StrictMath.log(length), other.size()));
                }
            }
        }
        double logUsual = StrictMath.log(usualMiles);
        miles = routes.stream().mapToDouble(Route::miles).toArray();
        traffic = new Lottery(routes.stream()
                .mapToDouble(route -> {
                    double misfit = (route.logMiles() - logUsual) / spread;
                    // A fleet can fly shorter routes than suit it more easily than longer ones.
                    double fit = StrictMath.exp(-misfit * misfit * (misfit > 0 ? 0.65 : 0.33));
                    return route.size() * fit / rivals(routes, route);
                })
                .toArray());
    }

    double drawMiles(Dice dice) {
        return miles[traffic.draw(dice)];
    }

    private static double rivals(List<Route> routes, Route route) {
        // The constant keeps a lone small route from taking all the traffic of its length.
        double total = 6;
        for (Route other : routes) {
            total += other.size() * Math.max(0, 1 - Math.abs(other.logMiles() - route.logMiles()) / RIVALRY);
        }
        return total;
    }
}
