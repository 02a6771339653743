package smalti.viewer.chart;

import java.util.List;
import java.util.stream.IntStream;
import smalti.engine.db.ColumnInfo;
import smalti.engine.table.Table;

/** A line for each row across an axis for each column, each with a brush. */
public final class ParallelChart implements ChartType {
    private static final int MOST_AXES = 16;

    @Override
    public String name() {
        return "parcoord";
    }

    @Override
    public String needs() {
        return "two or more columns of numbers or times";
    }

    @Override
    public double aspect() {
        return 2.4;
    }

    @Override
    public List<ColumnInfo> takes(Table table, List<ColumnInfo> columns) {
        List<ColumnInfo> axes =
                columns.stream().filter(Roles.MEASURE).limit(MOST_AXES).toList();
        return axes.size() < 2 ? List.of() : axes;
    }

    @Override
    public int fitness(ChartContext chart) {
        return chart.columns().size() > 2 ? 5 : 1;
    }

    @Override
    public List<Option> options() {
        return List.of(Options.SCHEME, Options.CONTRAST);
    }

    @Override
    public String describe(ChartContext chart) {
        String axes = "columns: "
                + IntStream.range(0, chart.columns().size())
                        .mapToObj(chart::field)
                        .toList() + ", domains: "
                + chart.columns().stream()
                        .map(column -> column.isNumeric()
                                ? Fitting.list(new Fitting(
                                                chart.sample(), chart.table().rows(), column, "linear")
                                        .domain())
                                : "null")
                        .toList();
        return chart.unlessForMosaic(
                "plot: [{mark: parcoord, %s, %s}, {select: intervalAxes, as: $brush}, {mark: parcoord, %s, %s, overlay: true, stroke: %s}], marginLeft: 16%s"
                        .formatted(
                                ChartContext.DATA,
                                axes,
                                ChartContext.PICKED,
                                axes,
                                ChartContext.PICKED_COLOR,
                                Options.colors(chart, "blues", "sqrt")),
                "plot: [{mark: frame}]",
                "parallel coordinates become an empty frame");
    }
}
