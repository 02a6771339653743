package smalti.viewer.input;

import java.awt.Font;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import smalti.engine.db.ColumnInfo;
import smalti.engine.table.Table;
import smalti.viewer.axis.Category;
import smalti.viewer.axis.Figures;
import smalti.viewer.paint.Fonts;
import smalti.viewer.paint.Pen;
import smalti.viewer.plot.Field;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.Numbers;

/**
 * One column of a table input.
 *
 * @param width in layout pixels; NaN to share the room that the others leave
 * @param alignment where its text stands, from 0 at the left to 1
 */
record TableColumn(Field field, double width, double alignment) {
    private static final double PADDING = 11;
    private static final double LEAST_SHARED = 64;

    /** Reads {@code columns}, {@code align}, and {@code width} if that gives each column's. */
    static List<TableColumn> read(Keys options, Table table) {
        Function<String, Map<ColumnInfo, Node>> byColumn =
                key -> options.get(key).filter(Node.Mapping.class::isInstance).stream()
                        .flatMap(node -> node.mapping().entries().entrySet().stream())
                        .collect(Collectors.toMap(
                                entry -> entry.getValue().place().blame(() -> table.column(entry.getKey())),
                                entry -> entry.getValue().value(),
                                (one, other) -> other));
        options.get("align").ifPresent(Node::mapping);
        Map<ColumnInfo, Node> widths = byColumn.apply("width");
        Map<ColumnInfo, Node> sides = byColumn.apply("align");
        return options
                .get("columns")
                .map(Node::items)
                .filter(names -> !names.isEmpty())
                .map(names -> names.stream()
                        .flatMap(name -> name.isText("*")
                                ? table.columns().stream()
                                : Stream.of(name.place().blame(() -> table.column(name.text()))))
                        .toList())
                .orElse(table.columns())
                .stream()
                .map(column -> new TableColumn(
                        Field.of(column),
                        Optional.ofNullable(widths.get(column))
                                .map(node -> node.between(1, 10_000))
                                .orElse(Double.NaN),
                        Optional.ofNullable(sides.get(column))
                                .map(node -> node.oneOf(
                                        "alignment", Map.of("left", 0.0, "justify", 0.0, "center", 0.5, "right", 1.0)))
                                .orElse(column.isNumeric() ? 1.0 : 0.0)))
                .toList();
    }

    /** The left edge of each column and the right one of the last. They fill the room, and go beyond it if they must. */
    static double[] edges(List<TableColumn> columns, double room) {
        double fixed = columns.stream()
                .mapToDouble(TableColumn::width)
                .filter(Double::isFinite)
                .sum();
        List<TableColumn> sharing =
                columns.stream().filter(column -> Double.isNaN(column.width)).toList();
        double spare = Math.max(
                0,
                room - fixed - sharing.stream().mapToDouble(TableColumn::least).sum());
        double[] edges = new double[columns.size() + 1];
        for (int index = 0; index < columns.size(); index++) {
            TableColumn column = columns.get(index);
            edges[index + 1] = edges[index]
                    + (Double.isNaN(column.width)
                            ? column.least() + spare / sharing.size()
                            : column.width * (sharing.isEmpty() ? 1 + spare / fixed : 1));
        }
        return edges;
    }

    /** A fraction is rounded to five digits, and a missing value left blank. */
    String spelt(Category cell) {
        return cell.text()
                .map(text -> field.isNumeric()
                                && !field.isWhole()
                                && Numbers.parse(text).isPresent()
                        ? Figures.significant(Double.parseDouble(text))
                        : text.replaceAll("\\R", " "))
                .orElse("");
    }

    /** Returns the pixels that the text covers. */
    Extent paint(Pen pen, Font font, String text, Extent room, double middle) {
        String fitted = Fonts.fit(font, text, room.span() - PADDING);
        double size = Fonts.width(font, fitted);
        double left = room.lo() + PADDING / 2 + (room.span() - PADDING - size) * alignment;
        pen.text(font, pen.theme().ink(), fitted, left, middle);
        return new Extent(left, left + size);
    }

    private double least() {
        return Math.max(
                field.type().startsWith("TIMESTAMP") ? 2 * LEAST_SHARED : LEAST_SHARED,
                Fonts.width(Fonts.TITLE, field.label()) + 2 * PADDING);
    }
}
