package smalti.demos.data;

/** A short, straight stretch of street where taxis stop. Lengths are State Plane feet. Filled in by one thread. */
final class Kerb {
    /** Why passengers are there. */
    enum Use {
        HOME,
        WORK,
        NIGHT,
        STATION,
        AIRPORT,
        SUBURB
    }

    static final int USES = Use.values().length;

    private final double x;
    private final double y;
    private final double halfX;
    private final double halfY;
    private final double traffic;
    private final double[] demand = new double[USES];
    private double scatter;

    Kerb(double x, double y, double halfX, double halfY, double traffic, double scatter) {
        this.x = x;
        this.y = y;
        this.halfX = halfX;
        this.halfY = halfY;
        this.traffic = traffic;
        this.scatter = scatter;
    }

    double x() {
        return x;
    }

    double y() {
        return y;
    }

    double halfX() {
        return halfX;
    }

    double halfY() {
        return halfY;
    }

    /** Its pull compared with other kerbs of the same district. */
    double traffic() {
        return traffic;
    }

    /** The deviation of a good GPS fix. */
    double scatter() {
        return scatter;
    }

    void addScatter(double feet) {
        scatter += feet;
    }

    @SuppressWarnings("EnumOrdinal") // taxi.txt lists a tide's weights in this order.
    void addDemand(Use use, double share) {
        demand[use.ordinal()] += share;
    }

    double demand(double[] weightByUse) {
        double total = 0;
        for (int use = 0; use < USES; use++) {
            total += weightByUse[use] * demand[use];
        }
        return total;
    }
}
