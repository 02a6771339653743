package smalti.demos.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import smalti.engine.error.SmaltiException;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.plot.Mark;
import smalti.viewer.plot.Plot;

/**
 * All the numbers that a dashboard showed with its movers at some positions, kept to be checked against another route.
 *
 * @param rows those of {@code values} for each mark, by its plot's name and its number
 */
record Snapshot(Map<String, Mover.Position> positions, Map<String, List<double[]>> rows) {
    /** What the order of additions may change in a number that is not whole. */
    private static final double TOLERANCE = 1e-9;

    static Snapshot of(Dashboard dashboard, Map<String, Mover.Position> positions) {
        Map<String, List<double[]>> rows = new LinkedHashMap<>();
        for (Plot plot : dashboard.plots()) {
            for (int mark = 0; mark < plot.marks().size(); mark++) {
                rows.put(
                        plot.spec().name() + " " + (mark + 1),
                        rowsOf(plot.marks().get(mark)));
            }
        }
        return new Snapshot(positions, rows);
    }

    /** Throws at the first difference. */
    void requireEqual(Snapshot direct) {
        rows.forEach((mark, ours) -> {
            List<double[]> theirs = Objects.requireNonNull(direct.rows.get(mark));
            for (int row = 0; row < Math.max(ours.size(), theirs.size()); row++) {
                if (row >= Math.min(ours.size(), theirs.size()) || !agree(ours.get(row), theirs.get(row))) {
                    throw new SmaltiException("wrong answer: with " + describePositions() + ", row " + (row + 1)
                            + " of 'values " + mark + "' is " + describe(ours, row) + ", and "
                            + describe(theirs, row) + " on the direct route");
                }
            }
        });
    }

    private String describePositions() {
        return positions.isEmpty()
                ? "no brush"
                : positions.entrySet().stream()
                        .map(entry -> entry.getKey() + " at " + entry.getValue().numbers())
                        .collect(Collectors.joining(" and "));
    }

    private static String describe(List<double[]> rows, int row) {
        return row < rows.size() ? Arrays.toString(rows.get(row)) : "missing";
    }

    private static boolean agree(double[] ours, double[] theirs) {
        return IntStream.range(0, ours.length).allMatch(column -> {
            double one = ours[column];
            double other = theirs[column];
            boolean areWhole = one == Math.rint(one) && other == Math.rint(other) && Math.abs(other) < 0x1p52;
            return areWhole
                    ? one == other
                    : Math.abs(one - other) <= TOLERANCE * Math.abs(other)
                            || (Double.isNaN(one) && Double.isNaN(other));
        });
    }

    private static List<double[]> rowsOf(Mark mark) {
        List<double[]> rows = new ArrayList<>();
        mark.writeValues(new Mark.ValueSink() {
            @Override
            public void header(String... columns) {}

            @Override
            public void row(double... values) {
                rows.add(values);
            }
        });
        return rows;
    }
}
