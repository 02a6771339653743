package smalti.viewer.workspace;

import java.util.List;
import smalti.engine.db.ColumnInfo;
import smalti.engine.table.Table;
import smalti.viewer.chart.ChartContext;
import smalti.viewer.chart.ChartType;

/** A chart type as a third party would write it. */
public final class StripChart implements ChartType {
    @Override
    public String name() {
        return "strip";
    }

    @Override
    public String needs() {
        return "a column of numbers";
    }

    @Override
    public List<ColumnInfo> takes(Table table, List<ColumnInfo> columns) {
        return columns.stream().filter(ColumnInfo::isNumeric).limit(1).toList();
    }

    @Override
    public String describe(ChartContext chart) {
        return "plot: [{mark: tickX, %s, x: %s}, {select: intervalX, as: $brush}]"
                .formatted(ChartContext.DATA, chart.field(0));
    }
}
