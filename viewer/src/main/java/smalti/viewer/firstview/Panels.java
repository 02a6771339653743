package smalti.viewer.firstview;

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
import smalti.viewer.geo.LonLat;
import smalti.viewer.profile.Bulk;
import smalti.viewer.profile.Coordinates;
import smalti.viewer.profile.TableSample;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Numbers;
import smalti.viewer.spec.TextFiles;

/** Writes the plots of a first view, with their axes fitted to the bulk of a sample. */
record Panels(TableSample sample, long rows) {
    private static final String DATA = "data: {from: data, filterBy: $brush}";
    private static final String BARS = "fill: \"#4c93d6\"";

    /** Whole numbers over no more than this span get a cell each. */
    private static final int MOST_WHOLE_CELLS = 150;

    /** Positive values whose bulk spans more than this factor get a log axis. */
    private static final double LOG_RATIO = 1000;

    Panel sky(Coordinates pair, boolean isSmall) {
        return new Panel(
                "sky",
                isSmall ? 1.15 : 2.1,
                raster(pair.lon(), pair.lat(), "", "inferno") + ", skyCoordinates: "
                        + pair.frame().orElseThrow().id());
    }

    /** The map shows the bulk of {@code places}, so that two maps can show the same area. */
    Panel earth(String name, Coordinates pair, List<LonLat> places) {
        String domains = Bulk.of(places.stream().mapToDouble(LonLat::lon))
                .flatMap(lons -> Bulk.of(places.stream().mapToDouble(LonLat::lat))
                        .map(lats -> ", xDomain: " + list(padded(lons)) + ", yDomain: " + list(padded(lats))))
                .orElse("");
        return new Panel(
                name, 1.5, raster(pair.lon(), pair.lat(), "", "inferno") + ", projectionType: mercator" + domains);
    }

    Panel density(String name, ColumnInfo x, ColumnInfo y) {
        String cells = cells(x).map(count -> ", width: " + count).orElse("")
                + cells(y).map(count -> ", height: " + count).orElse("");
        // Magnitudes grow as stars get fainter.
        return new Panel(
                name,
                1.1,
                raster(x, y, cells, "viridis") + densityAxis("x", x) + densityAxis("y", y) + ", yReverse: "
                        + Coordinates.words(y).endsWith("mag"));
    }

    Panel histogram(ColumnInfo column) {
        Extent bulk = bulk(column);
        if (isConstant(bulk)) {
            return bars(column, "steps: 10", "");
        }
        if (suitsLog(column)) {
            Extent decades = bulk.map(Math::log10);
            BigDecimal step = RoundStep.atLeast(decades.span() / bins()).size();
            return bars(
                    column,
                    "step: " + step.toPlainString(),
                    ", xScale: log, xDomain: "
                            + list(rounded(decades, step, false).map(power -> Math.pow(10, power))));
        }
        BigDecimal step = RoundStep.atLeast(Math.max(column.isWhole() ? 1 : 0, bulk.span() / bins()))
                .size();
        return bars(
                column,
                "step: " + Numbers.exact(step.doubleValue()),
                ", xDomain: "
                        + list(
                                column.isWhole()
                                        ? clearOfValues(column, rounded(bulk, step, true), step.doubleValue())
                                        : rounded(bulk, step, false)));
    }

    Panel timeline(ColumnInfo column) {
        Times times = new Times(new TimeField(column, Instant.EPOCH));
        Extent bulk = bulk(column);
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
        boolean canBeWritten = ends.stream().allMatch(end -> Times.read(end).isPresent());
        Panel bars = canBeWritten
                ? bars(
                        column,
                        "interval: " + interval + ", step: " + step.count(),
                        ", xDomain: " + ends.stream().map(TextFiles::quoted).toList())
                : bars(column, "steps: " + bins(), "");
        return new Panel(bars.name(), 2, bars.body());
    }

    /** The {@code most} commonest. */
    Panel categories(ColumnInfo column, int most) {
        return new Panel(
                column.name(),
                1,
                "plot: [{mark: barX, %s, y: %s, x: {count: null}, %s, sort: {y: -x, limit: %s}}, {select: toggleY, as: $brush}], yDomain: Fixed, xTickFormat: s"
                        .formatted(DATA, TextFiles.quoted(column.name()), BARS, most));
    }

    boolean varies(ColumnInfo column) {
        return Bulk.of(sample.numbers(column)).filter(bulk -> !isConstant(bulk)).isPresent();
    }

    private Panel bars(ColumnInfo column, String binning, String axis) {
        return new Panel(
                column.name(),
                1,
                "plot: [{mark: rectY, %s, x: {bin: %s, %s}, y: {count: null}, %s, inset: 0.5}, {select: intervalX, as: $brush}], yTickFormat: s%s"
                        .formatted(DATA, TextFiles.quoted(column.name()), binning, BARS, axis));
    }

    private String raster(ColumnInfo x, ColumnInfo y, String options, String scheme) {
        // Few rows need large cells to be seen, and to show a density at all.
        int pixels = rows < 3_000 ? 5 : rows < 30_000 ? 3 : 2;
        return "plot: [{mark: raster, %s, x: %s, y: %s, pixelSize: %s%s}, {select: intervalXY, as: $brush, pixelSize: 2}], colorScheme: %s, colorScale: %s"
                .formatted(
                        DATA,
                        TextFiles.quoted(x.name()),
                        TextFiles.quoted(y.name()),
                        pixels,
                        options,
                        scheme,
                        rows < 3_000 ? "sqrt" : "log");
    }

    private Optional<Integer> cells(ColumnInfo column) {
        return Optional.of(bulk(column).span())
                .filter(span -> column.isWhole() && span <= MOST_WHOLE_CELLS)
                .map(span -> (int) wholeCells(column).span());
    }

    private Extent wholeCells(ColumnInfo column) {
        return clearOfValues(
                column,
                new Extent(
                        Math.floor(bulk(column).lo()), Math.floor(bulk(column).hi()) + 1),
                1);
    }

    /** The last bin includes its upper edge, so a domain of whole numbers grows until none lies there, up to twice its span. */
    private Extent clearOfValues(ColumnInfo column, Extent domain, double step) {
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

    private String densityAxis(String axis, ColumnInfo column) {
        Extent bulk = bulk(column);
        Extent domain = cells(column).isPresent()
                ? wholeCells(column)
                : suitsLog(column)
                        ? padded(bulk.map(Math::log10)).map(power -> Math.pow(10, power))
                        : rounded(
                                bulk.withSpan(1.02 * bulk.span()),
                                RoundStep.atLeast(bulk.span() / 100).size(),
                                false);
        return ", " + axis + "Domain: " + list(domain) + (suitsLog(column) ? ", " + axis + "Scale: log" : "");
    }

    /** A log axis has room for all values. */
    private Extent bulk(ColumnInfo column) {
        return logBulk(column).or(() -> Bulk.of(sample.numbers(column))).orElse(new Extent(0, 0));
    }

    private boolean suitsLog(ColumnInfo column) {
        return logBulk(column).isPresent();
    }

    private Optional<Extent> logBulk(ColumnInfo column) {
        double[] sorted =
                sample.numbers(column).filter(Double::isFinite).sorted().toArray();
        boolean isWide = column.isNumeric()
                && sorted.length > 0
                && sorted[0] > 0
                && sorted[sorted.length * 19 / 20] > LOG_RATIO * sorted[sorted.length / 20];
        return isWide ? Optional.of(new Extent(sorted[0], sorted[sorted.length - 1])) : Optional.empty();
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

    private static Extent padded(Extent extent) {
        return extent.withSpan(Math.max(0.002, 1.06 * extent.span()));
    }

    private static String list(Extent extent) {
        return "[" + Numbers.exact(extent.lo()) + ", " + Numbers.exact(extent.hi()) + "]";
    }
}
