package smalti.viewer.chart;

import java.util.List;
import smalti.engine.db.ColumnInfo;
import smalti.engine.table.Table;

/** A column along another, with a line for each value of a third. A lone column gives its count in bins. */
public final class LineChart implements ChartType {
    @Override
    public String name() {
        return "line";
    }

    @Override
    public String needs() {
        return "a column of numbers or times";
    }

    @Override
    public double aspect() {
        return 2.5;
    }

    @Override
    public List<ColumnInfo> takes(Table table, List<ColumnInfo> columns) {
        return new Roles(columns)
                .need(Roles.TIME, Roles.MEASURE)
                .allow(Roles.NUMBER)
                .allow(Roles.CATEGORY)
                .taken();
    }

    @Override
    public int fitness(ChartContext chart) {
        return Roles.TIME.test(chart.column(0)) && chart.columns().size() > 1 ? 6 : 1;
    }

    @Override
    public List<Option> options() {
        return List.of(Options.X_SCALE, Options.Y_SCALE, Options.AGGREGATE);
    }

    @Override
    public String describe(ChartContext chart) {
        Fitting x = Fitting.of(chart, 0, Options.X_SCALE);
        boolean hasValues = chart.columns().size() > 1 && chart.column(1).isNumeric();
        int last = chart.columns().size() - 1;
        boolean hasSeries = Roles.CATEGORY.test(chart.column(last));
        String stroke = hasSeries
                ? Options.categories(chart, chart.column(last)) + ", z: " + chart.field(last)
                : ChartContext.COLOR;
        boolean isRaw = hasValues && chart.option(Options.AGGREGATE).equals(Options.AUTO);
        Fitting.Binned bins = x.binned();
        return "plot: [{mark: lineY, %s, x: %s, y: %s, stroke: %s}, {select: intervalX, as: $brush}, %s]%s%s"
                .formatted(
                        ChartContext.DATA,
                        isRaw ? chart.field(0) : "{bin: " + chart.field(0) + ", " + bins.bins() + "}",
                        isRaw ? chart.field(1) : Options.aggregate(chart, 1),
                        stroke,
                        isRaw ? Picked.ring(chart.field(0), chart.field(1)) : Picked.rule(chart),
                        isRaw ? x.axis("x", false) + ", yDomain: Fixed" : bins.axis(),
                        Options.scale(chart, Options.Y_SCALE) + (hasSeries ? Options.key(chart, last) : ""));
    }
}
