package smalti.viewer.chart;

import java.util.List;
import java.util.ServiceLoader;
import smalti.engine.db.ColumnInfo;
import smalti.engine.table.Table;

/**
 * A kind of chart for panes. Types are found by {@link ServiceLoader}, so each is a public class with no state and a
 * public constructor with no arguments.
 */
public interface ChartType {
    /** One setting of a chart. The first choice is the usual one. */
    record Option(String key, String label, List<String> choices) {}

    /** As the notation spells it. */
    String name();

    /** The columns that it takes, in words, such as "two columns of numbers". */
    String needs();

    /** Those of a pane's columns that it would show, in the order of their parts. None if it cannot show these. */
    List<ColumnInfo> takes(Table table, List<ColumnInfo> columns);

    /** The entries of one plot or table input of a specification, in YAML's flow style, without braces, name or size. */
    String describe(ChartContext chart);

    /** How many times as wide as high it likes to be. */
    default double aspect() {
        return 1.5;
    }

    /** Of the types that take all of a pane's columns, the one with the highest number is suggested. */
    default int fitness(ChartContext chart) {
        return 1;
    }

    default List<Option> options() {
        return List.of();
    }
}
