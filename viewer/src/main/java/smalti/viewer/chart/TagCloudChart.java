package smalti.viewer.chart;

import java.util.List;
import smalti.engine.db.ColumnInfo;
import smalti.engine.table.Table;

/** The commonest values of a column, each as large as its count or the aggregate of a second column. */
public final class TagCloudChart implements ChartType {
    @Override
    public String name() {
        return "tagcloud";
    }

    @Override
    public String needs() {
        return "any column";
    }

    @Override
    public double aspect() {
        return 1.6;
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
        return Roles.CATEGORY.test(chart.column(0)) && chart.columns().size() == 1 ? 3 : 0;
    }

    @Override
    public List<Option> options() {
        return List.of(Options.AGGREGATE);
    }

    @Override
    public String describe(ChartContext chart) {
        return chart.unlessForMosaic(
                "plot: [{mark: tagcloud, %s, text: %s, size: %s, fill: %s}, {select: toggle, channels: [text], as: %s}, {select: highlight, by: %s, opacity: 0.3}, {mark: text, %s, text: %s, select: first, frameAnchor: bottom-right, dy: 15, fill: %s}], marginLeft: 8, marginRight: 8, marginTop: 6, marginBottom: 18"
                        .formatted(
                                ChartContext.DATA,
                                chart.field(0),
                                Options.aggregate(chart, 1),
                                ChartContext.COLOR,
                                chart.selection(),
                                chart.selection(),
                                ChartContext.PICKED,
                                chart.field(0),
                                ChartContext.PICKED_COLOR),
                new BarChart().describe(chart),
                "a tag cloud becomes bars");
    }
}
