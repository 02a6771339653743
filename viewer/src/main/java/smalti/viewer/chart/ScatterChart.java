package smalti.viewer.chart;

import java.util.List;
import smalti.engine.db.ColumnInfo;
import smalti.engine.table.Table;
import smalti.viewer.profile.Coordinates;

/** Two columns against each other. */
public final class ScatterChart implements ChartType {
    @Override
    public String name() {
        return "scatter";
    }

    @Override
    public String needs() {
        return "two columns of numbers or times";
    }

    @Override
    public double aspect() {
        return 1.1;
    }

    @Override
    public List<ColumnInfo> takes(Table table, List<ColumnInfo> columns) {
        return new Roles(columns)
                .need(Roles.MEASURE)
                .need(Roles.MEASURE)
                .allow(Roles.TIME.negate())
                .taken();
    }

    @Override
    public int fitness(ChartContext chart) {
        return chart.columns().stream().filter(Roles.MEASURE).count() == 2 ? 4 : 2;
    }

    @Override
    public List<Option> options() {
        return List.of(
                Options.X_SCALE,
                Options.Y_SCALE,
                Options.AGGREGATE,
                Options.SCHEME,
                Options.CONTRAST,
                Options.SMOOTHING);
    }

    @Override
    public String describe(ChartContext chart) {
        Fitting x = Fitting.of(chart, 0, Options.X_SCALE);
        Fitting y = Fitting.of(chart, 1, Options.Y_SCALE);
        Cloud cloud = new Cloud(chart, chart.field(0), chart.field(1), true);
        // Magnitudes grow as stars get fainter.
        return cloud.describe(
                        x.cells().map(count -> ", width: " + count).orElse("")
                                + y.cells().map(count -> ", height: " + count).orElse(""),
                        "viridis")
                + x.axis("x", cloud.isRaster()) + y.axis("y", cloud.isRaster()) + ", yReverse: "
                + Coordinates.words(chart.column(1)).endsWith("mag");
    }
}
