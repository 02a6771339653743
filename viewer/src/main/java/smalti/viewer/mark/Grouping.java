package smalti.viewer.mark;

import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import smalti.engine.selection.Identity;
import smalti.engine.sql.Expr;
import smalti.viewer.axis.Bands;
import smalti.viewer.axis.Category;
import smalti.viewer.axis.Scale;
import smalti.viewer.plot.Encoding;
import smalti.viewer.plot.Field;
import smalti.viewer.plot.MarkStatus;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.spec.AxisSpec;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;

/**
 * The part of a mark that groups rows by a category: its data with and without the filter, and its axis of bands. Every
 * category of the table keeps its band under any filter. Owned by the UI thread.
 */
final class Grouping {
    /** {@code isByValue} means by the first aggregate, and otherwise by the category itself. */
    private record Sort(boolean isByValue, boolean isDescending, int limit) {}

    private final Direction direction;
    private final Groups.Question question;
    private final Optional<List<Category>> listed;
    private final Sort sort;
    private final Supply<Groups> selected;
    private final Supply<Groups> total;
    private final boolean isFixed;
    /** Set on the coordinator's thread. */
    private volatile Optional<Groups> first = Optional.empty();

    private List<Optional<Groups>> sortedFor = List.of();
    private Bands bands = new Bands(List.of(), false);

    Grouping(Direction direction, List<Expr> aggregates, Keys options, MarkContext context) {
        Field key = Channels.any(options.require(direction.id()), context);
        AxisSpec axis = context.plot().axis(direction);
        this.direction = direction;
        this.question = new Groups.Question(context.table().name(), key, aggregates);
        // Two numbers in descending order have reversed the axis already.
        this.listed = axis.listed()
                .map(domain -> domain.list().stream()
                        .map(value -> category(value, key))
                        .toList())
                .map(written -> axis.domain().isPresent()
                        ? written.stream().sorted(Category.order(true)).toList()
                        : written);
        this.sort = options.get("sort").map(this::readSort).orElse(new Sort(false, false, Integer.MAX_VALUE));
        this.selected = context.wiring().filtered();
        this.total = context.wiring().unfiltered(selected);
        this.isFixed = axis.isFixed();
        selected.onData((groups, isWhole) -> {
            if (isWhole && first.isEmpty()) {
                first = Optional.of(groups);
            }
        });
    }

    Identity client() {
        return selected.identity();
    }

    void request() {
        selected.ask(question);
        total.ask(question);
    }

    Optional<Groups> selected() {
        return selected.data();
    }

    Optional<Groups> total() {
        return total.data();
    }

    boolean isFiltered() {
        return !total.equals(selected);
    }

    MarkStatus status() {
        MarkStatus ofAll = total.status(groups -> 0);
        return !(ofAll instanceof MarkStatus.Ready)
                ? ofAll
                : selected.status(groups -> groups.categories().stream()
                        .filter(category -> bands().indexOf(category) < 0)
                        .mapToLong(groups::rows)
                        .sum());
    }

    Encoding encoding() {
        Bands now = bands();
        return new Encoding(
                question.key().label(), Optional.of(question.key()), now.extent(), false, Optional.empty(), now);
    }

    Optional<Category> at(PlotFrame frame, Point2D point) {
        Scale scale = frame.scale(direction);
        return scale.bands().flatMap(shown -> shown.at(scale.toValue(direction.pick(point.getX(), point.getY()))));
    }

    /** Visits the categories that have rows and a band, with where that starts on this mark's own axis. */
    void forEach(Groups groups, ObjIntConsumer<Category> visitor) {
        forEach(bands(), groups, visitor);
    }

    /** The same on the plot's axis, whose bands may be in another mark's order. */
    void forEachShown(PlotFrame frame, Groups groups, ObjIntConsumer<Category> visitor) {
        frame.scale(direction).bands().ifPresent(shown -> forEach(shown, groups, visitor));
    }

    private void forEach(Bands shown, Groups groups, ObjIntConsumer<Category> visitor) {
        shown.categories().stream()
                .filter(category -> groups.rows(category) > 0 && bands().indexOf(category) >= 0)
                .forEach(category -> visitor.accept(category, shown.indexOf(category)));
    }

    Bands bands() {
        List<Optional<Groups>> now = List.of(total.data(), isFixed ? first : selected.data());
        if (!now.equals(sortedFor)) {
            sortedFor = now;
            bands = new Bands(
                    listed.orElseGet(() -> now.get(0)
                            .map(all -> sorted(all, now.get(1).orElse(all)))
                            .orElse(List.of())),
                    question.key().isNumeric());
        }
        return bands;
    }

    private List<Category> sorted(Groups all, Groups ranks) {
        Comparator<Category> natural = Category.order(question.key().isNumeric());
        double sign = sort.isDescending() ? -1 : 1;
        // NaN sorts last with either sign, so the categories that the filter empties follow by their totals.
        Comparator<Category> order = sort.isByValue()
                ? Comparator.<Category>comparingDouble(category -> sign * ranks.value(category, 0))
                        .thenComparingDouble(category -> sign * all.value(category, 0))
                        .thenComparing(natural)
                : sort.isDescending() ? natural.reversed() : natural;
        return all.categories().stream().sorted(order).limit(sort.limit()).toList();
    }

    private Sort readSort(Node node) {
        Keys keys = new Keys(node);
        Node by = keys.require(direction.id());
        boolean isByValue =
                by.oneOf("channel", Map.of("x", Direction.X, "-x", Direction.X, "y", Direction.Y, "-y", Direction.Y))
                        != direction;
        Sort read = new Sort(
                isByValue,
                by.text().startsWith("-") != keys.get("reverse").map(Node::bool).orElse(false),
                keys.get("limit")
                        .map(limit -> (int) limit.between(1, Integer.MAX_VALUE))
                        .orElse(Integer.MAX_VALUE));
        keys.finish("sort option");
        return read;
    }

    private static Category category(Node value, Field key) {
        if (value.isNull()) {
            return Category.NULL;
        }
        return Category.of(value instanceof Node.Scalar scalar ? scalar.written() : value.text(), key.isNumeric());
    }
}
