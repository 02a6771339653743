package smalti.demos.data;

/** Times of day, in hours from 0 up to but not including 24. Immutable. */
final class Hours {
    /** Far enough from the next hour that a FLOAT does not round up to it. */
    private static final double END_OF_HOUR = 0.99999;

    private final Lottery hours;

    /** From the relative traffic in each of the 24 hours. */
    Hours(String traffic) {
        hours = new Lottery(Facts.numbers(traffic));
    }

    /** Spills a little into the neighbouring hours, so that the day has no steps. */
    double draw(Dice dice) {
        double time = hours.draw(dice) + dice.uniform() + 0.3 * dice.tent();
        return Math.min(time < 0 ? time + 24 : time >= 24 ? time - 24 : time, 23 + END_OF_HOUR);
    }

    /**
     * Spreads a time over the minute that follows it, within its hour. Timetables write the hour after midnight as 24,
     * which becomes 0. Anything else is no time of day, and is left alone.
     */
    static double jitter(Dice dice, double time) {
        double shift = dice.uniform() / 60;
        if (!(time >= 0 && time < 25)) {
            return time;
        }
        double start = time >= 24 ? time - 24 : time;
        return Math.min(start + shift, Math.floor(start) + END_OF_HOUR);
    }
}
