package smalti.viewer.channel;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Optional;
import smalti.engine.scale.Bins;
import smalti.engine.scale.Transform;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Sql;
import smalti.viewer.axis.RoundStep;
import smalti.viewer.axis.TimeStep;
import smalti.viewer.axis.Times;
import smalti.viewer.plot.Field;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;

/** How a histogram cuts its field. Bins are even in the units that they are counted in, which need not be the axis's. */
sealed interface Binning {
    /** The fewest bins that cover a stretch of the axis. */
    Expr.Bin covering(Extent extent);

    /** Where an edge of such bins lies on the axis. */
    default double edge(Bins bins, int index) {
        return bins.edge(index);
    }

    /** Reads {@code step}, {@code steps} and {@code minstep}, and for times {@code interval}. */
    static Binning read(Keys options, Field field, Transform transform, Extent extent) {
        double span = transform.apply(extent.hi()) - transform.apply(extent.lo());
        double wanted = span / options.get("steps").map(Node::positive).orElse(25.0);
        Optional<Node> step = options.get("step");
        if (!(field.notation() instanceof Times times)) {
            options.get("interval")
                    .ifPresent(interval -> interval.oneOf("interval of numbers", Map.of("number", true)));
            double least = options.get("minstep").map(Node::number).orElse(0.0);
            return new Even(
                    field.value(),
                    transform,
                    step.map(Node::positive)
                            .orElseGet(() -> RoundStep.atLeast(Math.max(least, wanted))
                                    .size()
                                    .doubleValue()));
        }
        Optional<ChronoUnit> unit = options.get("interval")
                .filter(node -> !node.isText("date"))
                .map(node -> node.oneOf(
                        "interval",
                        Map.of(
                                "year",
                                ChronoUnit.YEARS,
                                "month",
                                ChronoUnit.MONTHS,
                                "day",
                                ChronoUnit.DAYS,
                                "hour",
                                ChronoUnit.HOURS,
                                "minute",
                                ChronoUnit.MINUTES,
                                "second",
                                ChronoUnit.SECONDS,
                                "millisecond",
                                ChronoUnit.MILLIS,
                                "microsecond",
                                ChronoUnit.MICROS)));
        double count = step.map(node -> node.between(1, 10_000)).orElse(1.0);
        if (step.isPresent() && (unit.isEmpty() || count != Math.rint(count))) {
            throw step.get()
                    .place()
                    .error("a step of time is a whole number of some interval, as in \"interval: day, step: 7\"");
        }
        TimeStep length = unit.map(given -> new TimeStep(given, (long) count))
                .orElseGet(() -> TimeStep.atLeast(Math.max(times.resolution(), wanted)));
        return length.months() > 0 ? new Months(times, length) : new Clock(times, length);
    }

    /** Edges at the multiples of a step. */
    record Even(Expr field, Transform transform, double step) implements Binning {
        @Override
        public Expr.Bin covering(Extent extent) {
            return Sql.bin(field, Bins.ofStep(transform, extent.lo(), extent.hi(), step));
        }
    }

    /** Spans of time that are all as long. */
    record Clock(Times times, TimeStep step) implements Binning {
        @Override
        public Expr.Bin covering(Extent extent) {
            Instant lo = step.floor(times.instant(extent.lo()));
            double from = times.field().toMicros(lo);
            double to = times.field().toMicros(step.ceiling(times.instant(extent.hi())));
            return Sql.bin(times.field().micros(), Bins.linear(from, to, (int) Math.rint((to - from) / step.micros())));
        }
    }

    /** Months and years differ in length, so rows are binned by the number of their month. */
    record Months(Times times, TimeStep step) implements Binning {
        @Override
        public Expr.Bin covering(Extent extent) {
            long from = TimeStep.monthOf(step.floor(times.instant(extent.lo())));
            long to = TimeStep.monthOf(step.ceiling(times.instant(extent.hi())));
            // By way of the epoch, since the year of a TIMESTAMPTZ would be that of the machine's zone.
            Expr column = times.field().time();
            Expr utc = times.field().column().type().contains("ZONE")
                    ? Sql.call("make_timestamp", Sql.call("epoch_us", column))
                    : column;
            // The middle of the month, which no edge can take from its neighbour.
            Expr month = Operator.MINUS.of(
                    Operator.PLUS.of(Operator.TIMES.of(Sql.call("year", utc), Sql.whole(12)), Sql.call("month", utc)),
                    Sql.real(0.5));
            return Sql.bin(
                    new Expr.When(Sql.call("isfinite", column), month),
                    Bins.linear((double) from, (double) to, (int) ((to - from) / step.months())));
        }

        @Override
        public double edge(Bins bins, int index) {
            return times.field().toMicros(TimeStep.startOfMonth(Math.round(bins.edge(index))));
        }
    }
}
