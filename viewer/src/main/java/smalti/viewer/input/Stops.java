package smalti.viewer.input;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import smalti.engine.db.Batch;
import smalti.engine.error.SmaltiException;
import smalti.engine.scale.Bins;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.engine.table.Table;
import smalti.viewer.axis.Figures;
import smalti.viewer.axis.RoundStep;
import smalti.viewer.plot.Field;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.Numbers;

/** The values that a slider can take: {@code min} and {@code count} steps up from it. In decimals, so that 3 x 0.1 is 0.3. */
final class Stops {
    private static final double USUAL_COUNT = 500;

    private final BigDecimal min;
    private final BigDecimal step;
    private final int count;
    private final double first;
    private final double roughStep;
    private final double beyondLast;

    private Stops(BigDecimal min, BigDecimal step, int count) {
        this.min = min;
        this.step = step;
        this.count = count;
        this.first = min.doubleValue();
        this.roughStep = step.doubleValue();
        this.beyondLast = value(count + 1);
    }

    /** An end that is not given is that of {@code column} in the table {@code from}, rounded outwards to a step, or else 0 or 100. */
    static Stops read(Keys options, InputContext context) {
        Optional<Double> min = options.get("min").map(Node::number);
        Optional<Double> max = options.get("max").map(Node::number);
        Optional<Table> table = context.table();
        Optional<Field> column = table.map(
                from -> Field.of(from.numericColumn(options.require("column").text())));
        Extent data = table.isEmpty() || (min.isPresent() && max.isPresent())
                ? new Extent(0, 100)
                : range(table.get(), column.orElseThrow(), context).widened(false);
        Extent ends = new Extent(min.orElse(data.lo()), max.orElse(data.hi()));
        if (!(ends.span() > 0)) {
            throw new SmaltiException("a slider's max must lie above its min");
        }
        boolean isWhole = column.map(Field::isWhole)
                .orElse(ends.lo() == Math.rint(ends.lo()) && ends.hi() == Math.rint(ends.hi()) && ends.span() > 1);
        double least = isWhole ? 1 : 0;
        BigDecimal step = options.get("step")
                .map(node -> BigDecimal.valueOf(node.positive()))
                .orElseGet(() -> RoundStep.atLeast(Math.max(least, ends.span() / USUAL_COUNT))
                        .size());
        BigDecimal lo = BigDecimal.valueOf(ends.lo());
        BigDecimal first =
                min.isPresent() ? lo : lo.divide(step, 0, RoundingMode.FLOOR).multiply(step);
        double count = BigDecimal.valueOf(ends.hi())
                .subtract(first)
                .divide(step, 0, max.isPresent() ? RoundingMode.FLOOR : RoundingMode.CEILING)
                .doubleValue();
        if (count < 1 || count >= Bins.MOST) {
            throw new SmaltiException("a slider can have 1 to " + Figures.count(Bins.MOST - 1) + " steps");
        }
        return new Stops(first, step, (int) count);
    }

    int count() {
        return count;
    }

    double value(int stop) {
        return min.add(step.multiply(BigDecimal.valueOf(stop))).doubleValue();
    }

    int nearest(double value) {
        return (int) Math.max(0, Math.min(count, Math.round((value - first) / roughStep)));
    }

    /** Like {@link #nearest}, but throws for a value beyond the ends. */
    int require(double value) {
        if (value < first || value >= beyondLast) {
            throw new SmaltiException("the slider goes from " + Numbers.exact(first) + " to "
                    + Numbers.exact(value(count)) + ", so it cannot be set to " + Numbers.exact(value));
        }
        return nearest(value);
    }

    private static Extent range(Table table, Field column, InputContext context) {
        Query range = Query.from(table.name())
                .select("lo", Sql.aggregate("min", column.finite()))
                .select("hi", Sql.aggregate("max", column.finite()));
        try (Batch result = context.engine().query(range, context.loading())) {
            return new Extent(
                    result.numbers("lo").applyAsDouble(0), result.numbers("hi").applyAsDouble(0));
        }
    }
}
