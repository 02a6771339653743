package smalti.viewer.chart;

import java.util.List;
import java.util.stream.Stream;
import smalti.engine.db.ColumnInfo;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;
import smalti.engine.sql.SqlWriter;
import smalti.glrender.color.ColorScheme;
import smalti.viewer.spec.SpecWriter;

/** The settings that several charts have. */
final class Options {
    static final String AUTO = "auto";
    private static final int MOST_COLORS = 10;
    static final ChartType.Option X_SCALE =
            new ChartType.Option("xScale", "X scale", List.of(AUTO, "linear", "log", "sqrt", "symlog"));
    static final ChartType.Option Y_SCALE = new ChartType.Option("yScale", "Y scale", X_SCALE.choices());
    static final ChartType.Option AGGREGATE =
            new ChartType.Option("aggregate", "Aggregate", List.of(AUTO, "count", "avg", "sum", "min", "max"));
    static final ChartType.Option SCHEME = new ChartType.Option(
            "scheme",
            "Colour scheme",
            Stream.concat(Stream.of(AUTO), ColorScheme.names().stream().sorted())
                    .toList());
    static final ChartType.Option CONTRAST =
            new ChartType.Option("contrast", "Contrast", List.of(AUTO, "linear", "sqrt", "log", "equalized"));
    static final ChartType.Option SMOOTHING =
            new ChartType.Option("smoothing", "Smoothing", List.of("0", "2", "5", "10", "20"));

    private Options() {}

    static String or(ChartContext chart, ChartType.Option option, String usual) {
        return chart.option(option).equals(AUTO) ? usual : chart.option(option);
    }

    /** The chosen aggregate of a column, which is usually its mean. With no such column it is the count. */
    static String aggregate(ChartContext chart, int column) {
        String function =
                column < chart.columns().size() && chart.column(column).isNumeric()
                        ? or(chart, AGGREGATE, "avg")
                        : "count";
        return function.equals("count") ? "{count: null}" : "{" + function + ": " + chart.field(column) + "}";
    }

    /** The entries for the colours of numbers. */
    static String colors(ChartContext chart, String scheme, String contrast) {
        String scale = or(chart, CONTRAST, contrast);
        return ", colorScheme: " + or(chart, SCHEME, scheme) + ", colorScale: "
                + (scale.equals("equalized")
                        ? chart.unlessForMosaic(scale, "log", "equalized colours become log ones")
                        : scale);
    }

    /** The entry for the scale of an axis that has no domain of its own. */
    static String scale(ChartContext chart, ChartType.Option axis) {
        return chart.option(axis).equals(AUTO) ? "" : ", " + axis.key() + ": " + chart.option(axis);
    }

    /** A column as a channel of colours. Its rarer values share one, since no more could be told apart. */
    static String categories(ChartContext chart, ColumnInfo column) {
        if (chart.sample().distinct(column) <= MOST_COLORS) {
            return ChartContext.field(column);
        }
        Expr text = Sql.cast(Sql.column(column.name()), SqlType.VARCHAR);
        Expr isCommon = Sql.or(chart.sample().commonest(column, MOST_COLORS - 1).stream()
                .map(value -> Operator.EQUAL.of(text, Sql.text(value)))
                .toList());
        return "{sql: %s, label: %s}"
                .formatted(
                        SpecWriter.quoted(SqlWriter.write(new Expr.When(isCommon, text, Sql.text("(others)")))),
                        SpecWriter.quoted(column.name()));
    }

    /** The entry that has those colours explained however narrow the pane is. */
    static String key(ChartContext chart, int column) {
        return ", colorLabel: " + SpecWriter.quoted(" " + chart.column(column).name());
    }
}
