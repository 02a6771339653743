package smalti.viewer.chart;

import java.util.List;
import smalti.engine.db.ColumnInfo;
import smalti.engine.table.Table;

/** Rows as objects over two columns, of which zooming in shows more. A third number ranks them, and a text names them. */
public final class ClustersChart implements ChartType {
    private static final Option RENDER = new Option("render", "Drawn as", List.of("circle", "dot", "contour", "card"));

    @Override
    public String name() {
        return "clusters";
    }

    @Override
    public String needs() {
        return "two columns of numbers or times";
    }

    @Override
    public double aspect() {
        return 1.3;
    }

    @Override
    public List<ColumnInfo> takes(Table table, List<ColumnInfo> columns) {
        return new Roles(columns)
                .need(Roles.MEASURE)
                .need(Roles.MEASURE)
                .allow(Roles.MEASURE)
                .allow(Roles.CATEGORY)
                .taken();
    }

    @Override
    public int fitness(ChartContext chart) {
        return chart.columns().size() == 4 ? 3 : 0;
    }

    @Override
    public List<Option> options() {
        return List.of(RENDER, Options.X_SCALE, Options.Y_SCALE);
    }

    @Override
    public String describe(ChartContext chart) {
        int last = chart.columns().size() - 1;
        String importance = last > 1 && Roles.MEASURE.test(chart.column(2)) ? ", importance: " + chart.field(2) : "";
        String text =
                Roles.CATEGORY.test(chart.column(last)) || chart.option(RENDER).equals("card")
                        ? ", text: " + chart.field(last)
                        : "";
        String own =
                "plot: [{mark: clusters, %s, x: %s, y: %s%s%s, render: %s, as: $row}, {select: intervalXY, as: $brush, pixelSize: 2}, %s], inset: 16%s%s"
                        .formatted(
                                ChartContext.DATA,
                                chart.field(0),
                                chart.field(1),
                                importance,
                                text,
                                chart.option(RENDER),
                                Picked.ring(chart.field(0), chart.field(1)),
                                Fitting.of(chart, 0, Options.X_SCALE).axis("x", false),
                                Fitting.of(chart, 1, Options.Y_SCALE).axis("y", false));
        return chart.losses().isEmpty()
                ? own
                : chart.unlessForMosaic(own, new ScatterChart().describe(chart), "clusters become a scatter plot");
    }
}
