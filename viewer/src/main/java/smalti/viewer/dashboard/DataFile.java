package smalti.viewer.dashboard;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import smalti.engine.db.ColumnInfo;
import smalti.engine.error.SmaltiException;
import smalti.engine.table.Table;
import smalti.viewer.spec.DashboardSpec;
import smalti.viewer.spec.SpecReader;
import smalti.viewer.spec.TableSpec;

/** A file opened with no specification. A table shows a raster of its first two numeric columns, and a histogram of each. */
record DataFile(Path file) implements Source {
    private static final String TABLE = "data";
    private static final String LONG_FORM =
            "name: main, plot: [{mark: raster, data: {from: data}, x: time, y: channel, fill: {avg: value}}], colorScale: diverging, "
                    + "colorReverse: true, marginLeft: 56, marginRight: 14, marginTop: 24, marginBottom: 36, width: 1170, height: 828";
    private static final int MOST_HISTOGRAMS = 8;
    private static final int PER_COLUMN = 4;

    @Override
    public String label() {
        return String.valueOf(file.getFileName());
    }

    @Override
    public DashboardSpec describe(Loading loading) {
        TableSpec data = new TableSpec(TABLE, loading.replacement().orElse(file), Optional.empty());
        return loading.array(data)
                .map(array ->
                        spec("", ArrayViews.layoutOf(array, loading.options().isInteractive())))
                .orElseGet(() -> firstView(loading.table(data)));
    }

    private DashboardSpec firstView(Table table) {
        Map<String, ColumnInfo> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        table.columns().stream().filter(ColumnInfo::isNumeric).forEach(column -> byName.put(column.name(), column));
        if (byName.containsKey("time")
                && byName.containsKey("value")
                && Optional.ofNullable(byName.get("channel"))
                        .filter(ColumnInfo::isWhole)
                        .isPresent()) {
            return spec("", LONG_FORM);
        }
        List<String> columns = table.columns().stream()
                .filter(ColumnInfo::isNumeric)
                .map(column -> quoted(column.name()))
                .toList();
        if (columns.isEmpty()) {
            throw new SmaltiException(file + " has no column of numbers to plot");
        }
        List<String> shown = columns.subList(0, Math.min(MOST_HISTOGRAMS, columns.size()));
        int height = 600 / Math.min(PER_COLUMN, shown.size());
        List<String> parts = new ArrayList<>();
        if (shown.size() > 1) {
            parts.add(raster(shown.get(0), shown.get(1)));
        }
        for (int first = 0; first < shown.size(); first += PER_COLUMN) {
            parts.add(shown.stream()
                    .skip(first)
                    .limit(PER_COLUMN)
                    .map(column -> histogram(column, height))
                    .collect(Collectors.joining(", ", "{vconcat: [", "]}")));
        }
        String note = shown.size() < columns.size()
                ? "The first " + shown.size() + " of " + columns.size() + " numeric columns"
                : "";
        return spec(
                note,
                "params: {brush: {select: crossfilter}}, plotDefaults: {marginLeft: 50, marginTop: 24, marginBottom: 34}, hconcat: "
                        + parts);
    }

    private DashboardSpec spec(String description, String layout) {
        String text = "{meta: {title: %s, description: %s}, data: {%s: {file: %s}}, %s}"
                .formatted(quoted(label()), quoted(description), TABLE, quoted(file.toString()), layout);
        return SpecReader.parse("the first view of " + label(), text, Path.of(""));
    }

    private static String raster(String x, String y) {
        return """
                {plot: [{mark: raster, data: {from: %s, filterBy: $brush}, x: %s, y: %s, pixelSize: 2},
                        {select: intervalXY, as: $brush, pixelSize: 2}],
                 colorScheme: viridis, colorScale: log, width: 640, height: 600}
                """.formatted(TABLE, x, y);
    }

    private static String histogram(String column, int height) {
        return """
                {plot: [{mark: rectY, data: {from: %s, filterBy: $brush}, x: {bin: %s, steps: 50}, y: {count: null},
                         fill: steelblue, inset: 0.5},
                        {select: intervalX, as: $brush}],
                 yTickFormat: s, width: 380, height: %s}
                """.formatted(TABLE, column, height);
    }

    private static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
