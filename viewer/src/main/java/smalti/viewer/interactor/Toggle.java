package smalti.viewer.interactor;

import java.awt.Color;
import java.awt.Cursor;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import smalti.viewer.axis.Category;
import smalti.viewer.axis.Scale;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Theme;
import smalti.viewer.plot.Interactor;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;

/** Mosaic's {@code toggle} and its kin: a click picks what is under it, and with Shift adds or removes that. */
public final class Toggle extends Picking {
    /** Present where it picks along an axis of categories, in which all of a band counts. */
    private final Optional<Direction> banded;

    Toggle(List<String> channels, Keys options, InteractorContext context) {
        super(channels, options, context);
        this.banded = Stream.of(Direction.values())
                .filter(direction -> channels.equals(List.of(direction.id()))
                        && context.categories(direction.id()).isPresent())
                .findFirst();
    }

    @Override
    public Gesture press(PlotFrame frame, Point2D point) {
        picker().click(at(frame, point), false);
        return moved -> {};
    }

    @Override
    public Gesture pressAdding(PlotFrame frame, Point2D point) {
        picker().click(at(frame, point), true);
        return moved -> {};
    }

    @Override
    public int cursorAt(PlotFrame frame, Point2D point) {
        return at(frame, point).isPresent() ? Cursor.HAND_CURSOR : Cursor.DEFAULT_CURSOR;
    }

    @Override
    public void adopt(Interactor earlier) {
        if (earlier instanceof Toggle toggle) {
            picker().adopt(toggle.picker());
        }
    }

    @Override
    public Map<String, Node> state() {
        return picker().picked().isEmpty() ? Map.of() : Map.of(key(), Category.write(picker().picked()));
    }

    @Override
    public void restore(Keys state) {
        state.get(key()).ifPresent(tuples -> picker().set(Category.read(tuples, channels.size())));
    }

    @Override
    public Optional<String> describe() {
        return picker().describe();
    }

    /** Tints the picked bands and veils the rest, whatever mark is in them, unless a highlight shows the picks. */
    @Override
    public void paint(Pen pen, PlotFrame frame, boolean isOnDark) {
        Set<List<Category>> picked = Set.copyOf(picker().picked());
        Rectangle inner = frame.inner();
        banded.filter(unused -> !picked.isEmpty()
                        && context.plot().spec().marks().stream()
                                .allMatch(mark -> mark.highlight().isEmpty()))
                .ifPresent(direction -> {
                    Scale scale = frame.scale(direction);
                    scale.bands()
                            .ifPresent(bands -> bands.categories().forEach(category -> {
                                Color color = picked.contains(List.of(category))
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
                });
    }

    private Optional<List<Category>> at(PlotFrame frame, Point2D point) {
        return banded.map(direction -> frame.scale(direction)
                        .bands()
                        .flatMap(bands ->
                                bands.at(frame.scale(direction).toValue(direction.pick(point.getX(), point.getY()))))
                        .map(List::of))
                .orElseGet(() ->
                        context.mark().flatMap(mark -> mark.at(frame, point)).map(this::valuesOf));
    }

    private String key() {
        return "picks of " + picker().labels();
    }
}
