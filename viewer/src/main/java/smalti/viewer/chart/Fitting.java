package smalti.viewer.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import smalti.engine.db.ColumnInfo;
import smalti.engine.selection.TimeField;
import smalti.viewer.axis.RoundStep;
import smalti.viewer.axis.TimeStep;
import smalti.viewer.axis.Times;
import smalti.viewer.profile.Bulk;
import smalti.viewer.profile.TableSample;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Numbers;
import smalti.viewer.spec.SpecWriter;

/** Fits an axis to the bulk of a column's sample. {@code scale} is the one that was asked for, or auto. */
public record Fitting(TableSample sample, long rows, ColumnInfo column, String scale) {
    /** Whole numbers over no more than this span get a cell each. */
    private static final int MOST_WHOLE_CELLS = 150;

    /** Positive values whose bulk spans more than this factor get a log axis. */
    private static final double LOG_RATIO = 1000;

    /** The entries for a histogram's bins, and for its axis. */
    record Binned(String bins, String axis) {}

    static Fitting of(ChartContext chart, int column, ChartType.Option axis) {
        return new Fitting(chart.sample(), chart.table().rows(), chart.column(column), chart.option(axis));
    }

    public static boolean varies(TableSample sample, ColumnInfo column) {
        return Bulk.of(sample.numbers(column)).filter(bulk -> !isConstant(bulk)).isPresent();
    }

    Binned binned() {
        Extent bulk = bulk();
        if (TimeField.isTime(column)) {
            return timeline(bulk);
        }
        if (isConstant(bulk)) {
            return new Binned("steps: 10", "");
        }
        if (isLog()) {
            Extent decades = bulk.map(Math::log10);
            BigDecimal step = RoundStep.atLeast(decades.span() / bins()).size();
            return new Binned(
                    "step: " + step.toPlainString(),
                    entries("x", rounded(decades, step, false).map(power -> Math.pow(10, power))));
        }
        if (scale.matches("sqrt|symlog")) {
            return new Binned("steps: " + bins(), entries("x", bulk));
        }
        BigDecimal step = RoundStep.atLeast(Math.max(column.isWhole() ? 1 : 0, bulk.span() / bins()))
                .size();
        return new Binned(
                "step: " + Numbers.exact(step.doubleValue()),
                entries(
                        "x",
                        column.isWhole()
                                ? clearOfValues(rounded(bulk, step, true), step.doubleValue())
                                : rounded(bulk, step, false)));
    }

    /** How many cells a raster has along it, if each whole number gets one. */
    Optional<Integer> cells() {
        return Optional.of(bulk().span())
                .filter(span ->
                        column.isWhole() && span <= MOST_WHOLE_CELLS && scale.matches("auto|linear") && !isLog())
                .map(span -> (int) wholeCells().span());
    }

    /** The entries for the axis of a raster or of dots. */
    String axis(String axis, boolean isRaster) {
        if (TimeField.isTime(column) || isConstant(bulk())) {
            return ", " + axis + "Domain: Fixed";
        }
        return entries(axis, isRaster && cells().isPresent() ? wholeCells() : domain());
    }

    /** A little more than the bulk. */
    Extent domain() {
        Extent bulk = bulk();
        return isLog()
                ? padded(bulk.map(Math::log10)).map(power -> Math.pow(10, power))
                : isConstant(bulk)
                        ? bulk.widened(false)
                        : rounded(
                                bulk.withSpan(1.02 * bulk.span()),
                                RoundStep.atLeast(bulk.span() / 100).size(),
                                false);
    }

    static Extent padded(Extent extent) {
        return extent.withSpan(Math.max(0.002, 1.06 * extent.span()));
    }

    static String list(Extent extent) {
        return "[" + Numbers.exact(extent.lo()) + ", " + Numbers.exact(extent.hi()) + "]";
    }

    private String entries(String axis, Extent domain) {
        return ", " + axis + "Domain: " + list(domain)
                + (isLog()
                        ? ", " + axis + "Scale: log"
                        : scale.matches("sqrt|symlog") ? ", " + axis + "Scale: " + scale : "");
    }

    private Binned timeline(Extent bulk) {
        Times times = new Times(new TimeField(column, Instant.EPOCH));
        TimeStep step = TimeStep.atLeast(Math.max(Math.max(1, times.resolution()), bulk.span() / (2 * bins())));
        List<String> ends = Stream.of(
                        step.floor(times.instant(bulk.lo())), step.after(step.floor(times.instant(bulk.hi()))))
                .map(Instant::toString)
                .toList();
        String interval = switch (step.unit()) {
            case MICROS -> "microsecond";
            case MILLIS -> "millisecond";
            default -> StringUtils.chop(step.unit().name().toLowerCase(Locale.ROOT));
        };
        return ends.stream().allMatch(end -> Times.read(end).isPresent())
                ? new Binned(
                        "interval: " + interval + ", step: " + step.count(),
                        ", xDomain: " + ends.stream().map(SpecWriter::quoted).toList())
                : new Binned("steps: " + bins(), "");
    }

    private Extent wholeCells() {
        return clearOfValues(new Extent(Math.floor(bulk().lo()), Math.floor(bulk().hi()) + 1), 1);
    }

    /** The last bin includes its upper edge, so a domain of whole numbers grows until none lies there, up to twice its span. */
    private Extent clearOfValues(Extent domain, double step) {
        Set<Double> beyond = sample.numbers(column)
                .filter(value -> value >= domain.hi())
                .boxed()
                .collect(Collectors.toSet());
        double hi = domain.hi();
        while (beyond.contains(hi) && hi - domain.hi() < Math.max(domain.span(), 10 * step)) {
            hi += step;
        }
        return new Extent(domain.lo(), hi);
    }

    /** A log axis has room for all values above zero. */
    private Extent bulk() {
        return isLog()
                ? Extent.of(sample.sorted(column).filter(value -> value > 0))
                : Bulk.of(sample.sorted(column)).orElse(new Extent(0, 0));
    }

    private boolean isLog() {
        double[] sorted = column.isNumeric() ? sample.sorted(column).toArray() : new double[0];
        return sorted.length > 0
                && (scale.equals("log")
                        ? sorted[sorted.length - 1] > 0
                        : scale.equals(Options.AUTO)
                                && sorted[0] > 0
                                && sorted[sorted.length * 19 / 20] > LOG_RATIO * sorted[sorted.length / 20]);
    }

    private int bins() {
        return rows < 1000 ? 25 : 60;
    }

    private static boolean isConstant(Extent bulk) {
        return !(bulk.span() > 1e-9 * Math.max(Math.abs(bulk.lo()), Math.abs(bulk.hi()))
                && bulk.span() < Double.MAX_VALUE / 100);
    }

    /** Outwards to a step. With {@code isOpen}, the greatest value does not lie on the upper end. */
    private static Extent rounded(Extent extent, BigDecimal step, boolean isOpen) {
        BigDecimal last = BigDecimal.valueOf(extent.hi())
                .divide(step, 0, isOpen ? RoundingMode.FLOOR : RoundingMode.CEILING)
                .add(isOpen ? BigDecimal.ONE : BigDecimal.ZERO);
        return new Extent(
                BigDecimal.valueOf(extent.lo())
                        .divide(step, 0, RoundingMode.FLOOR)
                        .multiply(step)
                        .doubleValue(),
                last.multiply(step).doubleValue());
    }
}
