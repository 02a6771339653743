package smalti.engine.selection;

import static smalti.engine.sql.Operator.EQUAL;
import static smalti.engine.sql.Operator.MINUS;
import static smalti.engine.sql.Operator.PLUS;
import static smalti.engine.sql.Operator.TIMES;
import static smalti.engine.sql.Sql.whole;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import smalti.engine.error.SmaltiException;
import smalti.engine.scale.Bins;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Sql;

/**
 * The interactive pixels whose centres lie inside a polygon. It has a 2-D brush's dimensions, so the same cube answers.
 *
 * @param runs which do not overlap, by row and then by column
 */
public record Lasso(Expr.Bin x, Expr.Bin y, List<Run> runs) implements Condition {
    /** The bins {@code from} up to {@code to} in one row. */
    public record Run(int row, int from, int to) {}

    /** In data units. */
    public record Vertex(double x, double y) {}

    public Lasso {
        runs = List.copyOf(runs);
    }

    /** Fills the polygon by the even-odd rule. Its sides are straight on screen, and it may reach beyond the axes. */
    public static Lasso of(Expr.Bin x, Expr.Bin y, List<Vertex> polygon) {
        double[] xs = polygon.stream()
                .mapToDouble(vertex -> position(x.bins(), vertex.x()))
                .toArray();
        double[] ys = polygon.stream()
                .mapToDouble(vertex -> position(y.bins(), vertex.y()))
                .toArray();
        List<Run> runs = new ArrayList<>();
        for (int row = 0; row < y.bins().count(); row++) {
            double[] crossings = crossings(xs, ys, row + 0.5);
            for (int enter = 0; enter + 1 < crossings.length; enter += 2) {
                int from = (int) Math.max(0, Math.ceil(crossings[enter] - 0.5));
                int to = (int) Math.min(x.bins().count(), Math.ceil(crossings[enter + 1] - 0.5));
                if (from < to) {
                    runs.add(new Run(row, from, to));
                }
            }
        }
        return new Lasso(x, y, runs);
    }

    /** The pixels whose centres pass a test. */
    public static Lasso where(Expr.Bin x, Expr.Bin y, Predicate<Vertex> isInside) {
        List<Run> runs = new ArrayList<>();
        for (int row = 0; row < y.bins().count(); row++) {
            BitSet inside = new BitSet();
            for (int column = 0; column < x.bins().count(); column++) {
                inside.set(column, isInside.test(new Vertex(centre(x.bins(), column), centre(y.bins(), row))));
            }
            for (int from = inside.nextSetBit(0); from >= 0; from = inside.nextSetBit(inside.nextClearBit(from))) {
                runs.add(new Run(row, from, inside.nextClearBit(from)));
            }
        }
        return new Lasso(x, y, runs);
    }

    @Override
    public List<Expr> dimensions() {
        return List.of(x, y);
    }

    /** Looks each row's pixel up in a text with a letter per pixel, which costs the same for any shape. */
    @Override
    public Expr over(List<Expr> dimensions) {
        if (runs.isEmpty()) {
            return Sql.FALSE;
        }
        int left = runs.stream().mapToInt(Run::from).min().orElseThrow();
        int width = runs.stream().mapToInt(Run::to).max().orElseThrow() - left;
        int bottom = runs.get(0).row();
        int height = runs.get(runs.size() - 1).row() + 1 - bottom;
        char[] mask = ".".repeat(width * height).toCharArray();
        for (Run run : runs) {
            int start = (run.row() - bottom) * width - left;
            Arrays.fill(mask, start + run.from(), start + run.to(), '#');
        }
        Expr column = dimensions.get(0);
        Expr row = dimensions.get(1);
        Expr letter = PLUS.of(TIMES.of(MINUS.of(row, whole(bottom)), whole(width)), MINUS.of(column, whole(left - 1)));
        return Sql.and(
                Sql.inRange(column, whole(left), whole(left + width)),
                Sql.inRange(row, whole(bottom), whole(bottom + height)),
                EQUAL.of(Sql.call("substr", Sql.text(new String(mask)), letter, whole(1)), Sql.text("#")));
    }

    private static double[] crossings(double[] xs, double[] ys, double level) {
        return IntStream.range(0, xs.length)
                .filter(from -> (ys[from] <= level) != (ys[(from + 1) % xs.length] <= level))
                .mapToDouble(from -> {
                    int to = (from + 1) % xs.length;
                    return xs[from] + (xs[to] - xs[from]) * (level - ys[from]) / (ys[to] - ys[from]);
                })
                .sorted()
                .toArray();
    }

    private static double position(Bins bins, double value) {
        double position = (bins.transform().apply(value) - bins.formula().at(bins.first()))
                / bins.formula().width();
        if (!Double.isFinite(position)) {
            throw new SmaltiException("a lasso's corner at " + value + " has no place on its axis");
        }
        return position;
    }

    private static double centre(Bins bins, int bin) {
        return bins.transform()
                .invert(bins.formula().at(bins.first() + bin) + bins.formula().width() / 2);
    }
}
