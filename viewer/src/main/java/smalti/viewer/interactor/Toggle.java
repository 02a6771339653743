package smalti.viewer.interactor;

import java.awt.Color;
import java.awt.Cursor;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import smalti.engine.error.SmaltiException;
import smalti.engine.selection.Clause;
import smalti.engine.selection.Identity;
import smalti.engine.selection.Points;
import smalti.engine.selection.Selection;
import smalti.engine.sql.Expr;
import smalti.viewer.axis.Category;
import smalti.viewer.axis.Scale;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Theme;
import smalti.viewer.plot.Encoding;
import smalti.viewer.plot.Field;
import smalti.viewer.plot.Interactor;
import smalti.viewer.plot.Plot;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;

/**
 * Mosaic's {@code toggleX}, {@code toggleY} and {@code toggle}: a click picks the category under it, and with Shift adds or
 * removes it. Owned by the UI thread.
 */
public final class Toggle implements Interactor {
    private static final int MOST_NAMED = 4;

    private final Direction direction;
    private final Plot plot;
    private final Selection selection;
    private final Identity source;
    private final Set<Identity> exempt;
    /** What was last published. It counts only while the selection still holds that clause. */
    private List<Category> published = List.of();

    Toggle(Direction direction, InteractorContext context) {
        InteractorContext.Link link = context.require("as");
        this.direction = direction;
        this.plot = context.plot();
        this.selection = link.selection();
        this.source = new Identity(plot.spec().name());
        this.exempt = context.clients();
        if (plot.frame().scale(direction).bands().isEmpty()) {
            throw new SmaltiException("the plot shows no categories along " + direction.id() + " to pick from");
        }
        link.filtered().forEach(field()::requireIn);
    }

    static Toggle ofChannels(Keys options, InteractorContext context) {
        Node channels = options.require("channels");
        if (channels.list().size() != 1) {
            throw channels.place().error("expected the one channel that shows categories: [x] or [y]");
        }
        return new Toggle(channels.list().get(0).oneOf("channel", Map.of("x", Direction.X, "y", Direction.Y)), context);
    }

    /** The categories that these words name. Throws at one that the plot does not show. */
    public List<Category> named(PlotFrame frame, List<String> words) {
        return words.stream()
                .map(frame.scale(direction).bands().orElseThrow()::named)
                .distinct()
                .toList();
    }

    public void set(List<Category> categories) {
        published = List.copyOf(categories);
        if (categories.isEmpty()) {
            clear();
        } else {
            selection.update(clause(categories));
        }
    }

    @Override
    public void activate(PlotFrame frame) {
        selection.activate(clause(List.of(Category.NULL)));
    }

    /** A click on the only pick lets it go. */
    @Override
    public Gesture press(PlotFrame frame, Point2D point) {
        List<Category> under = at(frame, point).stream().toList();
        set(under.equals(picked()) ? List.of() : under);
        return moved -> {};
    }

    @Override
    public Gesture pressAdding(PlotFrame frame, Point2D point) {
        List<Category> next = new ArrayList<>(picked());
        at(frame, point).ifPresent(category -> {
            if (!next.remove(category)) {
                next.add(category);
            }
        });
        set(next);
        return moved -> {};
    }

    @Override
    public int cursorAt(PlotFrame frame, Point2D point) {
        return at(frame, point).isPresent() ? Cursor.HAND_CURSOR : Cursor.DEFAULT_CURSOR;
    }

    @Override
    public void clear() {
        selection.clear(source);
    }

    @Override
    public void fieldChanged(Direction changed) {
        if (changed == direction) {
            clear();
        }
    }

    @Override
    public void adopt(Interactor earlier) {
        if (earlier instanceof Toggle toggle && toggle.field().equals(field())) {
            set(toggle.picked());
        }
    }

    @Override
    public Optional<String> describe() {
        List<Category> picked = picked();
        String names = picked.stream().limit(MOST_NAMED).map(Category::label).collect(Collectors.joining(", "));
        return picked.isEmpty()
                ? Optional.empty()
                : Optional.of(field().label() + " " + names
                        + (picked.size() > MOST_NAMED ? " and " + (picked.size() - MOST_NAMED) + " more" : ""));
    }

    /** Tints the picked bands and veils the rest, whatever mark is in them. */
    @Override
    public void paint(Pen pen, PlotFrame frame, boolean isOnDark) {
        Set<Category> picked = Set.copyOf(picked());
        Scale scale = frame.scale(direction);
        Rectangle inner = frame.inner();
        scale.bands()
                .filter(bands -> !picked.isEmpty())
                .ifPresent(bands -> bands.categories().forEach(category -> {
                    Color color = picked.contains(category)
                            ? Theme.faded(pen.theme().accent(), 0.1)
                            : Theme.faded(pen.theme().paper(), 0.62);
                    double from = scale.toPixel(bands.indexOf(category));
                    double to = scale.toPixel(bands.indexOf(category) + 1.0);
                    if (direction == Direction.X) {
                        pen.fill(color, from, inner.getMinY(), to, inner.getMaxY());
                    } else {
                        pen.fill(color, inner.getMinX(), from, inner.getMaxX(), to);
                    }
                }));
    }

    private List<Category> picked() {
        return selection.clauses().from(source).isPresent() ? published : List.of();
    }

    private Optional<Category> at(PlotFrame frame, Point2D point) {
        Scale scale = frame.scale(direction);
        return scale.bands().flatMap(bands -> bands.at(scale.toValue(direction.pick(point.getX(), point.getY()))));
    }

    private Field field() {
        return plot.encoding(direction).flatMap(Encoding::field).orElseThrow();
    }

    private Clause clause(List<Category> categories) {
        Field field = field();
        return new Clause(
                source,
                exempt,
                Points.of(
                        field.value(), categories.stream().map(field::constant).toArray(Expr[]::new)));
    }
}
