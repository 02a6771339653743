package smalti.viewer.chart;

import java.util.List;
import smalti.engine.db.ColumnInfo;
import smalti.engine.table.Table;

/** The count of rows, or an aggregate of a second column, for as many of the first one's values as there is room for. */
public final class BarChart implements ChartType {
    private static final int MOST_SUGGESTED = 40;
    private static final int FEWEST_BARS = 9;
    private static final int BAR_HEIGHT = 12;
    private static final int MARGINS = 54;

    @Override
    public String name() {
        return "bar";
    }

    @Override
    public String needs() {
        return "any column";
    }

    @Override
    public double aspect() {
        return 1.2;
    }

    @Override
    public List<ColumnInfo> takes(Table table, List<ColumnInfo> columns) {
        return new Roles(columns)
                .need(Roles.CATEGORY, Roles.ANY)
                .allow(Roles.NUMBER)
                .taken();
    }

    @Override
    public int fitness(ChartContext chart) {
        return !Roles.CATEGORY.test(chart.column(0))
                ? 0
                : chart.columns().size() > 1 || chart.sample().distinct(chart.column(0)) <= MOST_SUGGESTED ? 5 : 1;
    }

    @Override
    public List<Option> options() {
        return List.of(Options.X_SCALE, Options.AGGREGATE);
    }

    @Override
    public String describe(ChartContext chart) {
        return "plot: [{mark: barX, %s, y: %s, x: %s, fill: %s, sort: {y: -x, limit: %s%s}}, {select: toggleY, as: $brush}, {mark: dot, %s, y: %s, frameAnchor: left, fill: %s, r: 4}], yDomain: Fixed, xTickFormat: s%s"
                .formatted(
                        ChartContext.DATA,
                        chart.field(0),
                        Options.aggregate(chart, 1),
                        ChartContext.COLOR,
                        Math.max(FEWEST_BARS, (chart.height() - MARGINS) / BAR_HEIGHT),
                        chart.unlessForMosaic(", unfiltered: true", "", ""),
                        ChartContext.PICKED,
                        chart.field(0),
                        ChartContext.PICKED_COLOR,
                        Options.scale(chart, Options.X_SCALE));
    }
}
