package smalti.demos.data;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.apache.arrow.vector.types.Types.MinorType;
import org.apache.arrow.vector.types.pojo.Field;

/** Sales of property in England and Wales: the price in pounds, and the date as a year with a fraction. */
final class Property implements Recipe {
    private static final int PRICE = 0;
    private static final int DATE = 1;

    @Override
    public int version() {
        return 1;
    }

    @Override
    public List<Field> columns() {
        return List.of(Recipe.column("price", MinorType.INT), Recipe.column("date", MinorType.FLOAT4));
    }

    @Override
    public Model model() {
        return new Market();
    }

    /** Round prices stay as they are, since their bands are what the picture shows. */
    @Override
    public void jitter(Dice dice, double[] row) {
        row[DATE] += 0.04 * dice.tent();
        if (row[PRICE] % 5_000 != 0) {
            row[PRICE] *= 1 + 0.01 * dice.tent();
        }
    }

    /** Values are spread about the median of their day. Haggling rounds them, and stamp duty holds some down. */
    private static final class Market implements Model {
        private static final double FIRST_YEAR = 1995;
        private static final int WEEKS_A_YEAR = 52;
        private static final int WEEKS = 1542;
        private static final double LEAST_PRICE = 100;

        private final Curve median = Curve.through("1995 53500, 1996.5 56500, 1998.5 65000, 2000.5 80000, 2001.5 90000,"
                + " 2003.5 130000, 2004.6 152000, 2006.5 166000, 2007.8 181000, 2009.2 160000, 2010.5 182000,"
                + " 2013.3 182000, 2015.5 206000, 2017.5 222000, 2019.8 234000, 2022.7 285000, 2024.7 265000");
        private final Curve spreadBelow =
                Curve.through("1995 0.52, 2000 0.65, 2003 0.7, 2006 0.5, 2012 0.56, 2017 0.67, 2024 0.66");
        private final Curve spreadAbove =
                Curve.through("1995 0.57, 2000 0.71, 2003 0.61, 2006 0.53, 2012 0.63, 2016 0.69, 2024 0.66");
        private final Lottery weeks = new Lottery(salesByWeek());

        @Override
        public Consumer<double[]> drawer(Dice dice) {
            return row -> {
                double date = FIRST_YEAR + (weeks.draw(dice) + dice.uniform()) / WEEKS_A_YEAR;
                double price = agreed(dice, value(dice, date));
                for (StampDuty duty : StampDuty.STEPS) {
                    price = duty.apply(dice, date, price);
                }
                row[PRICE] = Math.max(LEAST_PRICE, price);
                row[DATE] = date;
            };
        }

        private double value(Dice dice, double date) {
            double rank = dice.bell();
            double offset = rank * (rank < 0 ? spreadBelow : spreadAbove).at(date);
            double kind = dice.uniform();
            // Mansions and offices at one end, garages and strips of land at the other.
            double oddity = kind < 0.05 ? 0.8 * dice.exponential() : kind < 0.065 ? -1.2 * dice.exponential() : 0;
            return Math.min(5e8, median.at(date) * StrictMath.exp(offset + oddity));
        }

        /** Dearer homes go for rounder sums, and some for just under one. */
        private static double agreed(Dice dice, double value) {
            double roundness = dice.uniform() + 0.17 * StrictMath.log(value / 150_000);
            double step = roundness > 1.04
                    ? 25_000
                    : roundness > 0.68 ? 5_000 : roundness > 0.3 ? 1_000 : roundness > 0.04 ? 500 : 50;
            double round = Math.rint(value / step) * step;
            return step >= 1_000 && dice.chance(0.11) ? round - (dice.chance(0.7) ? 50 : 5) : round;
        }

        /** With the crash of 2008, the lockdown of 2020, the rushes before tax rises, and quiet winters. */
        private static double[] salesByWeek() {
            Curve trend = Curve.through("1995 26, 1997.5 38, 1998.5 36, 1999.5 42, 2000.5 39, 2002.5 45, 2004.5 44,"
                    + " 2005.1 33, 2006.5 45, 2007.6 44, 2008.2 26, 2009.05 15, 2009.9 26, 2010.1 22, 2012.9 24,"
                    + " 2014.3 34, 2016.12 35, 2016.2 62, 2016.3 32, 2017.5 36, 2020.18 33, 2020.3 14, 2020.8 39,"
                    + " 2021.38 42, 2021.46 70, 2021.56 30, 2021.72 52, 2021.82 34, 2022.7 37, 2023.2 27, 2024.2 21,"
                    + " 2024.7 8");
            Curve season = Curve.through("0 0.72, 0.12 0.8, 0.3 0.98, 0.55 1.15, 0.75 1.05, 0.95 1.08, 1 0.72");
            double[] sales = new double[WEEKS];
            Arrays.setAll(sales, week -> {
                double years = (week + 0.5) / WEEKS_A_YEAR;
                return trend.at(FIRST_YEAR + years) * season.at(years % 1);
            });
            return sales;
        }
    }
}
