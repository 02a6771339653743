package smalti.viewer.chart;

import java.util.List;
import smalti.engine.db.ColumnInfo;
import smalti.engine.table.Table;
import smalti.viewer.spec.SpecWriter;

/** The rows themselves. A click picks one. */
public final class TableChart implements ChartType {
    @Override
    public String name() {
        return "table";
    }

    @Override
    public String needs() {
        return "any columns";
    }

    @Override
    public double aspect() {
        return 1.6;
    }

    @Override
    public List<ColumnInfo> takes(Table table, List<ColumnInfo> columns) {
        return columns;
    }

    @Override
    public int fitness(ChartContext chart) {
        return 2;
    }

    @Override
    public String describe(ChartContext chart) {
        return "input: table, from: data, filterBy: $brush, as: $row, columns: "
                + chart.columns().stream()
                        .map(column -> SpecWriter.quoted(column.name()))
                        .toList() + chart.unlessForMosaic(", hover: false, highlightBy: $row", "", "");
    }
}
