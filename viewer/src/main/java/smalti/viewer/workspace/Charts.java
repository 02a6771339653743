package smalti.viewer.workspace;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import smalti.engine.db.ColumnInfo;
import smalti.engine.error.SmaltiException;
import smalti.engine.error.Spelling;
import smalti.engine.table.Table;
import smalti.viewer.chart.ChartType;
import smalti.viewer.chart.ChartTypes;
import smalti.viewer.pane.Pane;
import smalti.viewer.pane.PaneLayout;
import smalti.viewer.pane.PaneNotation;

/** Says which chart shows each pane of a table, and with which columns. Immutable. */
public record Charts(Table table) implements PaneNotation.Names {
    @Override
    public String type(String written) {
        return written.equals(Pane.BLANK) || written.equals(Pane.AUTO)
                ? written
                : ChartTypes.named(written).name();
    }

    @Override
    public String column(String written) {
        return table.column(written).name();
    }

    /** Throws unless its chart can show its columns, and has its options. */
    @Override
    public void check(Pane pane) {
        pane.columns().forEach(table::column);
        ChartTypes.find(type(pane.type())).ifPresent(type -> {
            if (taken(type, pane.columns()).isEmpty()) {
                throw new SmaltiException(type.name() + " takes " + type.needs() + ", and has "
                        + columns(pane.columns()).stream()
                                .map(column -> column.name() + " (" + column.type() + ")")
                                .collect(Collectors.joining(", ")));
            }
            Map<String, List<String>> choices =
                    type.options().stream().collect(Collectors.toMap(ChartType.Option::key, ChartType.Option::choices));
            pane.options().forEach((key, value) -> {
                if (!choices.getOrDefault(key, List.of()).contains(value)) {
                    throw new SmaltiException(
                            choices.containsKey(key)
                                    ? Spelling.unknown(key, value, choices.get(key))
                                    : Spelling.unknown(type.name() + " option", key, choices.keySet()));
                }
            });
        });
    }

    /** None if the type cannot show these. */
    public List<ColumnInfo> taken(ChartType type, List<String> columns) {
        return type.takes(table, columns(columns));
    }

    /** The same pane over other columns. It keeps its chart if that shows them all. */
    public Pane over(Pane pane, List<String> columns) {
        boolean keeps = pane.type().equals(Pane.BLANK)
                || ChartTypes.find(pane.type())
                        .filter(type -> taken(type, columns).size() == columns.size())
                        .isPresent();
        return pane.showing(keeps ? pane.type() : Pane.AUTO, columns);
    }

    /** One pane of all columns, with no chart. */
    public Pane blank() {
        return Pane.of(
                        Pane.BLANK,
                        table.columns().stream().map(ColumnInfo::name).toList())
                .named("data");
    }

    public List<ColumnInfo> columns(List<String> names) {
        return names.stream().map(table::column).toList();
    }

    public static PaneLayout layout() {
        return new PaneLayout(
                pane -> ChartTypes.find(pane.type()).map(ChartType::aspect).orElse(1.0));
    }
}
