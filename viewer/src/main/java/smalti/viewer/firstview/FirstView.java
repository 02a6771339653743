package smalti.viewer.firstview;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smalti.engine.Engine;
import smalti.engine.db.ColumnInfo;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.table.Table;
import smalti.viewer.spec.TextFiles;

/**
 * A dashboard for a table, which a specification calls {@code data}.
 *
 * @param layout the entries of a specification other than {@code meta} and {@code data}
 */
public record FirstView(String description, String layout) {
    private static final String LONG_FORM =
            "name: main, plot: [{mark: raster, data: {from: data}, x: time, y: channel, fill: {avg: value}}], colorScale: diverging, "
                    + "colorReverse: true, marginLeft: 56, marginRight: 14, marginTop: 24, marginBottom: 36, width: 1170, height: 828";
    private static final String SHARED =
            "params: {brush: {select: crossfilter}}, plotDefaults: {marginLeft: 46, marginRight: 16, marginTop: 26, marginBottom: 36}";
    private static final int WIDTH = 1240;
    private static final int LEADING_HEIGHT = 440;
    private static final int FOLLOWING_HEIGHT = 165;
    private static final double ROW_WEIGHT = 4;

    /** Reads a sample of the rows, so it is never called on the Swing thread. Throws if there is nothing to show. */
    public static FirstView of(Table table, Engine engine, WorkHandle handle) {
        if (table.rows() == 0) {
            throw new SmaltiException(table.label() + " has no rows");
        }
        if (isLongForm(table)) {
            return new FirstView("", LONG_FORM);
        }
        PanelChoice choice = new PanelChoice(table, engine, handle);
        if (choice.shown() == 0) {
            throw new SmaltiException(table.label() + " has no column of numbers, times or categories to plot"
                    + table.notes().stream()
                            .findFirst()
                            .map(note -> ": " + note)
                            .orElse(""));
        }
        Set<String> names = new HashSet<>();
        List<String> rows = new ArrayList<>();
        if (!choice.leading().isEmpty()) {
            rows.add(row(choice.leading(), LEADING_HEIGHT, names));
        }
        inRows(choice.following())
                .forEach(panels -> rows.add(
                        row(panels, choice.leading().isEmpty() ? 2 * FOLLOWING_HEIGHT : FOLLOWING_HEIGHT, names)));
        String description = choice.shown() < table.columns().size()
                ? choice.shown() + " of " + table.columns().size() + " columns. "
                : "";
        return new FirstView(description + "Drag in any plot to filter the others.", SHARED + ", vconcat: " + rows);
    }

    private static boolean isLongForm(Table table) {
        return table.find("time").filter(ColumnInfo::isNumeric).isPresent()
                && table.find("value").filter(ColumnInfo::isNumeric).isPresent()
                && table.find("channel").filter(ColumnInfo::isWhole).isPresent();
    }

    /** One row if they fit, and otherwise two that are about as full. */
    private static List<List<Panel>> inRows(List<Panel> panels) {
        double all = PanelChoice.weight(panels);
        int first = IntStream.rangeClosed(0, panels.size())
                .filter(count -> PanelChoice.weight(panels.subList(0, count)) >= (all > ROW_WEIGHT ? all / 2 : all))
                .findFirst()
                .orElseThrow();
        return Stream.of(panels.subList(0, first), panels.subList(first, panels.size()))
                .filter(row -> !row.isEmpty())
                .toList();
    }

    private static String row(List<Panel> panels, int height, Set<String> taken) {
        return panels.stream()
                .map(panel -> {
                    // A name that is a number would hide the plot at that position.
                    boolean isFree = !panel.name().matches("\\d+") && taken.add(panel.name());
                    return "{%s%s, width: %s, height: %s}"
                            .formatted(
                                    isFree ? "name: " + TextFiles.quoted(panel.name()) + ", " : "",
                                    panel.body(),
                                    Math.round(WIDTH * panel.weight() / PanelChoice.weight(panels)),
                                    height);
                })
                .collect(Collectors.joining(", ", "{hconcat: [", "]}"));
    }
}
