package smalti.viewer.input;

import java.awt.Cursor;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import smalti.engine.error.SmaltiException;
import smalti.engine.selection.Clause;
import smalti.engine.selection.Formula;
import smalti.engine.selection.Identity;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.engine.table.Table;
import smalti.viewer.axis.Category;
import smalti.viewer.axis.Figures;
import smalti.viewer.interactor.Link;
import smalti.viewer.paint.Fonts;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Theme;
import smalti.viewer.plot.Field;
import smalti.viewer.plot.Interactor;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Layout;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.Params;

/**
 * Mosaic's {@code table}. A click on a heading sorts by it. The row under the pointer is published, until a click holds
 * some rows.
 */
public final class TableInput extends Control {
    private static final int ROW_HEIGHT = 20;
    private static final int ROWS_PER_NOTCH = 3;
    private static final int MARGIN = 4;

    private final Layout.Box size;
    private final boolean followsPointer;
    private final Link link;
    private final Identity source;
    private final List<TableColumn> columns;
    private final TableRows rows;
    private final List<List<Category>> held = new ArrayList<>();
    private List<List<Category>> published = List.of();
    private Optional<Point2D> pointer = Optional.empty();
    private Optional<Query.Order> order = Optional.empty();
    private Optional<Expr> filter = Optional.empty();
    private double top;
    private double left;

    TableInput(Keys options, InputContext context) {
        super("");
        Table table =
                context.table().orElseThrow(() -> new SmaltiException("expected the key from, for the table to show"));
        this.followsPointer = options.get("hover").map(Node::bool).orElse(true);
        this.link = context.link();
        this.source = new Identity("table " + table.name());
        this.columns = TableColumn.read(options, table);
        this.rows = new TableRows(
                context,
                table,
                columns.stream().map(TableColumn::field).toList(),
                options.get("rowBatch")
                        .map(node -> (int) node.between(1, 10_000))
                        .orElse(100));
        int most = options.pixels("maxWidth", Integer.MAX_VALUE);
        int width = options.peek("width").filter(Node::isNumber).isPresent()
                ? options.pixels("width", 0)
                : options.has("maxWidth") ? most : 640;
        this.size = new Layout.Box(Math.min(most, width), options.pixels("height", 500), true);
    }

    /** The number from 0 of the first row in view. */
    public long firstRow() {
        return (long) top;
    }

    /** The cells of the rows in view as they are shown, as far as they have been read. */
    public List<List<String>> cells() {
        return LongStream.range(firstRow(), firstRow() + wholeRows())
                .mapToObj(rows::row)
                .flatMap(Optional::stream)
                .map(row -> IntStream.range(0, columns.size())
                        .mapToObj(column -> columns.get(column).spelt(row.get(column)))
                        .toList())
                .toList();
    }

    /** The middle of a cell in view, by its row from 0. The headings are the row -1. */
    public Point2D middleOf(int row, int column) {
        return new Point2D.Double(span(edges(), column).middle(), body().y + (row + 0.5) * ROW_HEIGHT);
    }

    @Override
    public Layout.Box size() {
        return size;
    }

    /** Under another filter it starts at the top again. */
    @Override
    public void request() {
        top = rows.filter().equals(filter)
                ? Math.max(0, Math.min(top, bar(Direction.Y).reach()))
                : 0;
        left = Math.max(0, Math.min(left, bar(Direction.X).reach()));
        filter = rows.filter();
        rows.request(firstRow(), wholeRows() + 1, order);
    }

    @Override
    public Optional<String> failure() {
        return rows.failure();
    }

    @Override
    public void scroll(Direction direction, double notches) {
        scrollTo(
                direction,
                direction.pick(left + notches * ROWS_PER_NOTCH * ROW_HEIGHT, top + notches * ROWS_PER_NOTCH));
        hover(pointer);
    }

    @Override
    public boolean hover(Optional<Point2D> point) {
        Optional<List<Category>> before = pointer.flatMap(this::rowAt);
        pointer = point;
        publish();
        return !before.equals(pointer.flatMap(this::rowAt));
    }

    @Override
    public int cursorAt(Point2D point) {
        return headingAt(point).isPresent() ? Cursor.HAND_CURSOR : Cursor.DEFAULT_CURSOR;
    }

    /** A heading sorts upwards, then downwards, and then no more. */
    @Override
    public Optional<Interactor.Gesture> press(Point2D point, boolean isAdding, Prompts prompts) {
        for (Direction direction : Direction.values()) {
            if (bar(direction).isUnder(point)) {
                return Optional.of(
                        bar(direction).press(point, direction.pick(left, top), offset -> scrollTo(direction, offset)));
            }
        }
        headingAt(point).ifPresent(key -> {
            Optional<Query.Order> same = order.filter(by -> by.key().equals(key));
            order = same.filter(Query.Order::isDescending).isPresent()
                    ? Optional.empty()
                    : Optional.of(new Query.Order(key, same.isPresent(), false));
            scrollTo(Direction.Y, 0);
        });
        rowAt(point).ifPresent(row -> {
            if (!isPublished() || (!isAdding && !held.equals(List.of(row)))) {
                held.clear();
            }
            if (!held.remove(row)) {
                held.add(row);
            }
            publish();
        });
        return Optional.empty();
    }

    @Override
    public Optional<String> describe() {
        return held.isEmpty() || !isPublished()
                ? Optional.empty()
                : Optional.of(Figures.rows(held.size()) + " of the table");
    }

    @Override
    public void clear() {
        held.clear();
        publish();
    }

    @Override
    public void adopt(Control earlier) {
        if (earlier instanceof TableInput table
                && table.columns.stream()
                        .map(TableColumn::field)
                        .toList()
                        .equals(columns.stream().map(TableColumn::field).toList())) {
            order = table.order;
            held.addAll(table.held);
            publish();
        }
    }

    /** Its order and the rows that it holds, to be stored. */
    public Map<String, Node> state() {
        Map<String, Node> state = new LinkedHashMap<>();
        order.ifPresent(by -> state.put(
                by.isDescending() ? "descending" : "ascending", Params.text(((Expr.Column) by.key()).name())));
        describe().ifPresent(unused -> state.put("rows", Category.write(held)));
        return state;
    }

    public void restore(Keys state) {
        Map<String, Expr> keys = columns.stream()
                .map(TableColumn::field)
                .collect(Collectors.toMap(Field::label, Field::value, (one, other) -> one));
        Stream.of("ascending", "descending")
                .forEach(way -> state.get(way)
                        .ifPresent(name -> order = Optional.of(
                                new Query.Order(name.oneOf("column", keys), way.equals("descending"), false))));
        state.get("rows").ifPresent(stored -> {
            held.addAll(Category.read(stored, columns.size()));
            publish();
        });
    }

    @Override
    public void paint(Pen pen) {
        Rectangle body = body();
        Theme theme = pen.theme();
        double[] edges = edges();
        pen.clipped(new Rectangle(body.x, body.y - ROW_HEIGHT, body.width, body.height + ROW_HEIGHT), () -> {
            IntStream.range(0, columns.size())
                    .forEach(column ->
                            paintHeading(pen, columns.get(column), span(edges, column), body.y - ROW_HEIGHT / 2.0));
            pen.fill(theme.muted(), body.x, body.y - 1, body.getMaxX(), body.y);
            for (int row = 0; row < wholeRows(); row++) {
                double from = body.y + row * ROW_HEIGHT;
                boolean isLit = rows.isLit(firstRow() + row);
                rows.row(firstRow() + row)
                        .ifPresent(cells ->
                                paintRow(pen, cells, edges, from, isLit || (held.contains(cells) && isPublished())));
            }
        });
        String foot = failure()
                .or(() -> rows.count()
                        .map(count -> count > wholeRows()
                                ? Figures.count(firstRow() + 1) + " to " + Figures.count(firstRow() + wholeRows())
                                        + " of " + Figures.rows(count)
                                : Figures.rows(count)))
                .orElse("Loading…");
        pen.text(
                Fonts.NOTE,
                failure().isPresent() ? theme.warning() : theme.muted(),
                Fonts.fit(Fonts.NOTE, foot, body.width),
                body.x + MARGIN,
                bounds().getMaxY() - 8);
        Stream.of(Direction.values()).forEach(direction -> bar(direction).paint(pen, direction.pick(left, top)));
    }

    private void paintHeading(Pen pen, TableColumn column, Extent room, double middle) {
        Extent text = column.paint(pen, Fonts.TITLE, column.field().label(), room, middle);
        order.filter(by -> by.key().equals(column.field().value()))
                .ifPresent(by -> paintArrow(
                        pen,
                        column.alignment() == 1 ? text.lo() - 6 : text.hi() + 6,
                        middle,
                        by.isDescending() ? 3.5 : -3.5));
    }

    private void paintRow(Pen pen, List<Category> cells, double[] edges, double from, boolean isPicked) {
        Rectangle body = body();
        if (isPicked
                || pointer.filter(point ->
                                body.contains(point) && point.getY() >= from && point.getY() < from + ROW_HEIGHT)
                        .isPresent()) {
            pen.fill(
                    Theme.faded(pen.theme().accent(), isPicked ? 0.3 : 0.1),
                    body.x,
                    from,
                    body.getMaxX(),
                    from + ROW_HEIGHT);
        }
        pen.fill(
                Theme.faded(pen.theme().rule(), 0.6),
                body.x,
                from + ROW_HEIGHT - pen.hairline(),
                body.getMaxX(),
                from + ROW_HEIGHT);
        IntStream.range(0, columns.size())
                .filter(column ->
                        span(edges, column).hi() > body.x && span(edges, column).lo() < body.getMaxX())
                .forEach(column -> columns.get(column)
                        .paint(
                                pen,
                                Fonts.TICK,
                                columns.get(column).spelt(cells.get(column)),
                                span(edges, column),
                                from + ROW_HEIGHT / 2.0));
    }

    private void publish() {
        List<List<Category>> next = held.isEmpty() && followsPointer
                ? pointer.flatMap(this::rowAt).stream().toList()
                : List.copyOf(held);
        if (next.equals(published) && (next.isEmpty() || isPublished())) {
            return;
        }
        published = next;
        Expr isOne = Sql.or(next.stream()
                .map(row -> Sql.and(IntStream.range(0, columns.size())
                        .mapToObj(column -> columns.get(column).field().holds(row.get(column)))
                        .toList()))
                .toList());
        if (next.isEmpty()) {
            link.clear(source);
        } else {
            link.publish(
                    new Clause(source, rows.clients(), new Formula(isOne)),
                    () -> Params.list(next.stream()
                            .map(row -> Params.list(IntStream.range(0, columns.size())
                                    .mapToObj(column ->
                                            columns.get(column).field().valueOf(row.get(column)))
                                    .toList()))
                            .toList()));
        }
    }

    /** Under a single selection another clause may have displaced its own. */
    private boolean isPublished() {
        return link.selection().clauses().from(source).isPresent();
    }

    private void scrollTo(Direction direction, double offset) {
        left = direction.pick(offset, left);
        top = direction.pick(top, offset);
        request();
    }

    private Optional<List<Category>> rowAt(Point2D point) {
        int row = (int) (point.getY() - body().y) / ROW_HEIGHT;
        return body().contains(point) && row < wholeRows() ? rows.row(firstRow() + row) : Optional.empty();
    }

    private Optional<Expr> headingAt(Point2D point) {
        double[] edges = edges();
        return IntStream.range(0, columns.size())
                .filter(column -> point.getY() < body().y && span(edges, column).contains(point.getX()))
                .mapToObj(column -> columns.get(column).field().value())
                .findFirst();
    }

    /** Below the headings, and above the line that counts the rows. */
    private Rectangle body() {
        Rectangle all = bounds();
        return new Rectangle(
                all.x + MARGIN,
                all.y + ROW_HEIGHT + 2,
                all.width - MARGIN - ScrollBar.THICKNESS,
                all.height - ROW_HEIGHT - 2 - 18);
    }

    private int wholeRows() {
        return Math.max(0, body().height / ROW_HEIGHT);
    }

    private double[] edges() {
        return TableColumn.edges(columns, body().width);
    }

    private Extent span(double[] edges, int column) {
        return new Extent(edges[column], edges[column + 1]).map(edge -> body().x - left + edge);
    }

    private ScrollBar bar(Direction direction) {
        Rectangle body = body();
        return direction == Direction.Y
                ? new ScrollBar(
                        direction,
                        new Rectangle(body.x + body.width, body.y, ScrollBar.THICKNESS, body.height),
                        wholeRows(),
                        (double) rows.count().orElse(0L))
                : new ScrollBar(
                        direction,
                        new Rectangle(
                                body.x + body.width / 2, body.y + body.height + 4, body.width / 2, ScrollBar.THICKNESS),
                        body.width,
                        Math.floor(edges()[columns.size()]));
    }
}
