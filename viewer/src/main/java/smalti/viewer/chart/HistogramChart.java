package smalti.viewer.chart;

import java.util.List;
import smalti.engine.db.ColumnInfo;
import smalti.engine.table.Table;

/** The count of rows, or an aggregate of a second column, in bins of the first. */
public final class HistogramChart implements ChartType {
    @Override
    public String name() {
        return "hist";
    }

    @Override
    public String needs() {
        return "a column of numbers or times";
    }

    @Override
    public double aspect() {
        return 1.8;
    }

    @Override
    public List<ColumnInfo> takes(Table table, List<ColumnInfo> columns) {
        return new Roles(columns).need(Roles.MEASURE).allow(Roles.NUMBER).taken();
    }

    @Override
    public int fitness(ChartContext chart) {
        return chart.columns().size() == 1 ? 5 : 1;
    }

    @Override
    public List<Option> options() {
        return List.of(Options.X_SCALE, Options.Y_SCALE, Options.AGGREGATE);
    }

    @Override
    public String describe(ChartContext chart) {
        Fitting.Binned x = Fitting.of(chart, 0, Options.X_SCALE).binned();
        return "plot: [{mark: rectY, %s, x: {bin: %s, %s}, y: %s, fill: %s, inset: 0.5}, {select: intervalX, as: $brush}, %s], yTickFormat: s%s%s"
                .formatted(
                        ChartContext.DATA,
                        chart.field(0),
                        x.bins(),
                        Options.aggregate(chart, 1),
                        ChartContext.COLOR,
                        Picked.rule(chart),
                        x.axis(),
                        Options.scale(chart, Options.Y_SCALE));
    }
}
