package smalti.viewer.chart;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import smalti.engine.api.Internal;
import smalti.engine.db.ColumnInfo;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlWriter;
import smalti.engine.table.Table;
import smalti.viewer.profile.TableSample;
import smalti.viewer.spec.CssColors;
import smalti.viewer.spec.SpecWriter;

/**
 * What a chart is described with. For one thread.
 *
 * @param columns those that it takes
 * @param sample has these and {@code shown}
 * @param shown the columns of all panes, by which one row is told from another
 * @param height about how many pixels high it is
 * @param selection a selection of this pane's own, such as {@code $pane3}, whose clauses also filter the other panes
 * @param losses present where the description is for Mosaic itself. It is told what that cannot express.
 */
public record ChartContext(
        Table table,
        List<ColumnInfo> columns,
        Map<String, String> options,
        @Internal TableSample sample,
        List<ColumnInfo> shown,
        int height,
        String selection,
        Optional<Consumer<String>> losses) {
    /** The entry of a mark that reads the rows which pass the filters. Interactors publish to {@code $brush}. */
    public static final String DATA = "data: {from: data, filterBy: $brush}";

    /** The entry of a mark that reads the row which is picked, if one is. */
    public static final String PICKED = "data: {from: data, filterBy: $row}";

    public static final String COLOR = "\"#4c93d6\"";
    public static final String PICKED_COLOR = "\"#ff3d71\"";

    /** Up to so many rows are drawn one by one. */
    private static final int FEW = 10_000;

    @Internal
    public ChartContext {}

    public ColumnInfo column(int index) {
        return columns.get(index);
    }

    /** A column as the value of a channel, whatever it is called. */
    public String field(int index) {
        return field(column(index));
    }

    public String option(ChartType.Option option) {
        return options.getOrDefault(option.key(), option.choices().get(0));
    }

    public boolean hasFewRows() {
        return table.rows() <= FEW;
    }

    /** One text, or for Mosaic another, with a word on what is lost by that unless {@code loss} is empty. */
    public String unlessForMosaic(String own, String substitute, String loss) {
        losses.filter(unused -> !loss.isEmpty()).ifPresent(sink -> sink.accept(loss));
        return losses.isPresent() ? substitute : own;
    }

    /** Plainly, unless a specification would take that for a colour, a param or the density. */
    static String field(ColumnInfo column) {
        String name = column.name();
        return name.startsWith("$")
                ? "{sql: " + SpecWriter.quoted(SqlWriter.write(Sql.column(name))) + ", label: "
                        + SpecWriter.quoted(" " + name) + "}"
                : name.matches("density|currentColor") || CssColors.parse(name).isPresent()
                        ? "{column: " + SpecWriter.quoted(name) + "}"
                        : SpecWriter.quoted(name);
    }
}
