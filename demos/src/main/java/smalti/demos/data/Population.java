package smalti.demos.data;

import java.util.Arrays;
import java.util.List;

/** Stars of one age and make-up, as the branches of their colour-magnitude diagram in gaia.txt. Immutable. */
final class Population {
    private static final double BRIGHTEST = -8;
    private static final double FAINTEST = 17;
    private static final double STEP = 0.05;
    private static final int STEPS = 500;

    /** A line in the diagram. Its curves are functions of absolute magnitude. */
    private record Branch(double from, double to, double width, Curve colour, Curve logCount) {
        static Branch of(Facts line) {
            double[] points = line.from(2).numbers();
            return new Branch(
                    points[0],
                    points[points.length - 3],
                    line.number(1),
                    Curve.through(points, 3, 1),
                    Curve.through(points, 3, 2));
        }

        double count(double magnitude) {
            return magnitude < from || magnitude > to ? 0 : STEP * StrictMath.pow(10, logCount.at(magnitude));
        }
    }

    private final Branch[] branches;
    /** Running totals from the brightest step of magnitude on, with one entry per branch at each step. */
    private final double[] totals;
    /** The running total at the start of each step. */
    private final double[] stepTotals = new double[STEPS + 2];

    Population(String name) {
        List<Facts> lines = Facts.read(Survey.RESOURCE, "branch");
        branches = lines.stream()
                .filter(line -> line.word(0).equals(name))
                .map(Branch::of)
                .toArray(Branch[]::new);
        totals = new double[STEPS * branches.length];
        double total = 0;
        for (int at = 0; at < totals.length; at++) {
            int step = at / branches.length;
            total += branches[at % branches.length].count(BRIGHTEST + (step + 0.5) * STEP);
            totals[at] = total;
            Arrays.fill(stepTotals, step + 1, step + 3, total);
        }
    }

    /** How many stars are brighter than an absolute magnitude, in the units of gaia.txt. */
    double brighterThan(double magnitude) {
        if (magnitude <= BRIGHTEST) {
            return 0;
        }
        double position = ((magnitude < FAINTEST ? magnitude : FAINTEST) - BRIGHTEST) / STEP;
        int step = (int) position;
        return stepTotals[step] + (stepTotals[step + 1] - stepTotals[step]) * (position - step);
    }

    /** Makes the star the one that {@code rank} stars outshine. */
    void describe(Dice dice, double rank, Star star) {
        int step = 0;
        for (int stride = Integer.highestOneBit(STEPS); stride > 0; stride >>= 1) {
            step += step + stride < STEPS && stepTotals[step + stride] <= rank ? stride : 0;
        }
        int branch = 0;
        while (branch < branches.length - 1 && totals[step * branches.length + branch] <= rank) {
            branch++;
        }
        star.absoluteMagnitude = BRIGHTEST + (step + dice.uniform()) * STEP;
        star.colour = branches[branch].colour().at(star.absoluteMagnitude) + branches[branch].width() * dice.bell();
    }
}
