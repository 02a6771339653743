package smalti.viewer.chart;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smalti.engine.db.ColumnInfo;
import smalti.viewer.spec.SpecWriter;

/** The rows as points over a chart's first two columns, coloured by any third: as dots if they are few, and otherwise as a raster. */
record Cloud(ChartContext chart, String x, String y, boolean mayBeDots) {
    boolean isRaster() {
        return !mayBeDots
                || !chart.hasFewRows()
                || !chart.option(Options.SMOOTHING).equals("0");
    }

    /** {@code cells} holds further entries of the raster. */
    String describe(String cells, String scheme) {
        Optional<ColumnInfo> third = chart.columns().stream().skip(2).findFirst();
        boolean hasCategories = third.filter(Roles.CATEGORY).isPresent();
        String aggregate = Options.aggregate(chart, 2);
        boolean isCount = aggregate.equals("{count: null}");
        long rows = chart.table().rows();
        String colors = hasCategories
                ? Options.key(chart, 2)
                        + (chart.option(Options.SCHEME).equals(Options.AUTO)
                                ? ""
                                : ", colorScheme: " + chart.option(Options.SCHEME))
                : Options.colors(chart, scheme, !isCount ? "linear" : rows < 3_000 ? "sqrt" : "log");
        String brush = "{select: intervalXY, as: $brush, pixelSize: 2}";
        if (isRaster()) {
            // Few rows need large cells to be seen, and to show a density at all.
            return "plot: [{mark: raster, %s, x: %s, y: %s, fill: %s, pixelSize: %s, bandwidth: %s%s}, %s, %s]%s%s"
                    .formatted(
                            ChartContext.DATA,
                            x,
                            y,
                            hasCategories
                                    ? Options.categories(chart, third.orElseThrow())
                                    : isCount ? "density" : aggregate,
                            rows < 3_000 ? 5 : rows < 30_000 ? 3 : 2,
                            chart.option(Options.SMOOTHING),
                            cells,
                            brush,
                            Picked.ring(x, y),
                            smoothed(colors),
                            hasCategories
                                    ? ", opacityScale: sqrt, opacityRange: ["
                                            + (chart.option(Options.SMOOTHING).equals("0") ? 0.4 : 0) + ", 1]"
                                    : "");
        }
        // A click picks the rows that no pane can tell from the dot.
        List<ColumnInfo> others = chart.shown().stream()
                .filter(column -> !chart.columns().subList(0, 2).contains(column))
                .toList();
        List<String> names = others.stream()
                .map(column -> SpecWriter.quoted(" " + column.name()))
                .toList();
        String channels = IntStream.range(0, others.size())
                .mapToObj(index -> names.get(index) + ": " + ChartContext.field(others.get(index)))
                .collect(Collectors.joining(", ", "{", "}"));
        return "plot: [{mark: dot, %s, x: %s, y: %s, fill: %s, fillOpacity: %s, r: %s, channels: %s, tip: true}, %s, {select: toggle, channels: %s, as: $row}, %s]%s"
                .formatted(
                        ChartContext.DATA,
                        x,
                        y,
                        hasCategories
                                ? Options.categories(chart, third.orElseThrow())
                                : isCount ? ChartContext.COLOR : chart.field(2),
                        rows < 1000 ? 0.8 : 0.55,
                        rows < 1000 ? 3 : 2,
                        channels,
                        brush,
                        Stream.concat(Stream.of("x", "y"), names.stream()).toList(),
                        Picked.ring(x, y),
                        hasCategories || !isCount ? colors + ", colorDomain: Fixed" : "");
    }

    /** A blur has tails of next to nothing, to which a log scale would give most of its colours. */
    private String smoothed(String colors) {
        return chart.option(Options.SMOOTHING).equals("0")
                        || !chart.option(Options.CONTRAST).equals(Options.AUTO)
                ? colors
                : colors.replace("colorScale: log", "colorScale: sqrt");
    }
}
