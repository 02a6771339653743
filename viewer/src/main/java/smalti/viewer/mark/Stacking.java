package smalti.viewer.mark;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smalti.viewer.axis.Notation;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.Warnings;
import smalti.viewer.supply.Column;
import smalti.viewer.supply.Rows;

/**
 * Gives each value a range from zero, or from the end of the one beneath it. Negative values stack downwards.
 *
 * @param growth the direction of the values
 * @param order what the rows of a stack are ordered by, or "" for the order that they come in
 */
record Stacking(Direction growth, Pile pile, String order, boolean isReversed, String offset) {
    /** Which rows at one position lie on each other: none, those of different series, or all. */
    enum Pile {
        NONE,
        SERIES,
        ALL
    }

    /** The column of the field that {@code order} names, if it names one. */
    static final String ORDER = "_order";

    private static final Pattern NAMED_ORDER = Pattern.compile("value|x|y|z|sum|appearance|inside-out");

    static Stacking fromZero(Direction growth) {
        return new Stacking(growth, Pile.NONE, "", false, "");
    }

    static Stacking read(Keys options, Direction growth, Pile pile, Warnings warnings) {
        String order = options.get("order").map(Node::text).orElse("");
        String offset = options.get("offset")
                .map(node ->
                        node.oneOf("offset", Map.of("normalize", "normalize", "center", "center", "wiggle", "center")))
                .orElse("");
        Stream.of("order", "offset")
                .flatMap(key -> options.get(key).stream())
                .filter(node -> node.text().matches("-?inside-out|wiggle"))
                .forEach(node -> warnings.add(
                        node.place(),
                        node.describe() + " is drawn as " + (node.isText("wiggle") ? "center" : "appearance")));
        return new Stacking(
                growth, pile, order.replaceFirst("^-", ""), order.startsWith("-") != options.flag("reverse"), offset);
    }

    /** The column that the stacks are ordered by, if it is one of the table's. */
    Optional<String> orderField() {
        return Optional.of(order)
                .filter(name -> !name.isEmpty() && !NAMED_ORDER.matcher(name).matches());
    }

    /** {@code series} names the columns that tell series apart. Rows that have a range of their own keep it. */
    Rows apply(Rows rows, List<String> series) {
        Optional<Column> found = rows.find(growth.id())
                .or(() -> rows.find(growth.id() + 2))
                .filter(column -> column.notation().equals(Notation.plain()));
        if (found.isEmpty() || rows.has(growth.id() + 1)) {
            return rows;
        }
        Column values = found.get();
        double[] from = new double[rows.size()];
        double[] to = values.stream().toArray();
        if (rows.has(growth.id())
                && (pile == Pile.ALL || (pile == Pile.SERIES && series.stream().anyMatch(rows::has)))) {
            Comparator<Integer> ascending = order(rows, values, series).thenComparing(row -> row);
            String across = growth.other().id();
            List<int[]> stacks = rows.groups(
                    rows.all()
                            .boxed()
                            .sorted(isReversed ? ascending.reversed() : ascending)
                            .mapToInt(row -> row)
                            .toArray(),
                    List.of(across, across + 1, "fx", "fy"));
            List<Extent> reaches =
                    stacks.stream().map(stack -> pile(stack, from, to)).toList();
            double tallest = reaches.stream().mapToDouble(Extent::span).max().orElse(0);
            IntStream.range(0, offset.isEmpty() ? 0 : stacks.size())
                    .forEach(stack -> shift(stacks.get(stack), reaches.get(stack), tallest, List.of(from, to)));
        }
        return rows.with("_" + growth.id() + 1, row -> from[row]).with("_" + growth.id() + 2, row -> to[row]);
    }

    private static Extent pile(int[] stack, double[] from, double[] to) {
        double[] ends = new double[2];
        for (int row : stack) {
            int side = to[row] < 0 ? 0 : 1;
            from[row] = ends[side];
            to[row] += ends[side];
            ends[side] = Double.isNaN(to[row]) ? ends[side] : to[row];
        }
        return new Extent(ends[0], ends[1]);
    }

    private void shift(int[] stack, Extent reach, double tallest, List<double[]> ends) {
        for (double[] end : ends) {
            for (int row : stack) {
                end[row] = offset.equals("center")
                        ? end[row] - reach.lo() + (tallest - reach.span()) / 2
                        : (end[row] - reach.lo()) / (reach.span() > 0 ? reach.span() : 1);
            }
        }
    }

    private Comparator<Integer> order(Rows rows, Column values, List<String> series) {
        if (!order.matches("sum|appearance|inside-out")) {
            return rows.order(
                    order.isEmpty()
                            ? List.of()
                            : order.equals("z") ? series : List.of(orderField().isPresent() ? ORDER : growth.id()));
        }
        Optional<Column> positions =
                rows.find(growth.other().id()).or(() -> rows.find(growth.other().id() + 1));
        double[] ranks = new double[rows.size()];
        for (int[] own : rows.groups(rows.all().toArray(), series)) {
            List<Integer> known = IntStream.of(own)
                    .filter(row -> !Double.isNaN(values.at(row)))
                    .boxed()
                    .toList();
            double rank = order.equals("sum")
                    ? known.stream().mapToDouble(values::at).sum()
                    : known.stream()
                            .max(Comparator.comparingDouble(values::at))
                            .flatMap(peak -> positions.map(column -> column.at(peak)))
                            .orElse(0.0);
            IntStream.of(own).forEach(row -> ranks[row] = rank);
        }
        return Comparator.<Integer>comparingDouble(row -> ranks[row]).thenComparing(rows.order(series));
    }
}
