package smalti.demos.data;

import java.util.List;

/**
 * A price above which, between two dates, a higher tax fell on the whole sum. Few sales were made just above one, and
 * many at it. These steps were abolished in December 2014.
 */
record StampDuty(double threshold, double from, double until) {
    static final List<StampDuty> STEPS = List.of(
            new StampDuty(60_000, 1995, 2005.21),
            new StampDuty(120_000, 2005.21, 2006.22),
            new StampDuty(125_000, 2006.22, 2008.67),
            new StampDuty(175_000, 2008.67, 2010),
            new StampDuty(125_000, 2010, 2014.92),
            new StampDuty(250_000, 1997.52, 2014.92),
            new StampDuty(500_000, 1997.52, 2014.92),
            new StampDuty(1_000_000, 2011.26, 2014.92));

    /** The price after the buyer has tried to bargain it down to the threshold. */
    double apply(Dice dice, double date, double price) {
        double reach = threshold * (threshold < 250_000 ? 0.05 : 0.11);
        double excess = price - threshold;
        if (date < from
                || date >= until
                || excess <= 0
                || excess >= reach
                || dice.chance(0.08 + 0.7 * excess / reach)) {
            return price;
        }
        return dice.chance(0.6) ? threshold : threshold - (dice.chance(0.6) ? 50 : 1_000);
    }
}
