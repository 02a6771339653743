package smalti.viewer.mark;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.selection.Identity;
import smalti.engine.selection.Param;
import smalti.glrender.layer.Layer;
import smalti.tiles.pyramid.Preparation;
import smalti.viewer.paint.Pen;
import smalti.viewer.plot.ColorKey;
import smalti.viewer.plot.Datum;
import smalti.viewer.plot.Encoding;
import smalti.viewer.plot.Field;
import smalti.viewer.plot.Look;
import smalti.viewer.plot.Mark;
import smalti.viewer.plot.MarkStatus;
import smalti.viewer.plot.ParallelAxis;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.plot.Usage;
import smalti.viewer.spec.Aesthetic;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.Params;

/**
 * A mark whose options name params, and which is made anew when one changes. The one before stays on show until the new
 * one has data. Owned by the UI thread, but for {@link #refit}, which one thread at a time calls.
 */
final class ParamMark implements Mark {
    private final Set<String> names;
    private final Map<String, Param<Node>> params;
    private final BiFunction<Map<String, Node>, WorkHandle, Mark> maker;
    private Map<String, Node> values;
    private Mark current;
    private Mark before;
    private Optional<String> failure = Optional.empty();

    /** {@code names} are those of the params that it follows. */
    ParamMark(
            Set<String> names,
            Map<String, Param<Node>> params,
            WorkHandle loading,
            BiFunction<Map<String, Node>, WorkHandle, Mark> maker) {
        this.names = names;
        this.params = params;
        this.maker = maker;
        this.values = Params.valuesOf(params);
        this.current = maker.apply(values, loading);
        this.before = current;
    }

    @Override
    public Optional<Runnable> refit(WorkHandle handle) {
        Map<String, Node> now = Params.valuesOf(params);
        if (names.stream().allMatch(name -> Objects.equals(now.get(name), values.get(name)))) {
            return Optional.empty();
        }
        values = now;
        try {
            Mark next = maker.apply(now, handle);
            return Optional.of(() -> {
                before = shown();
                current = next;
                failure = Optional.empty();
            });
        } catch (SmaltiException wrong) {
            return Optional.of(() -> failure = Optional.of(SmaltiException.describe(wrong)));
        }
    }

    @Override
    public Optional<Identity> client() {
        return current.client();
    }

    @Override
    public Optional<Encoding> encoding(Direction direction, Look look) {
        // An axis that follows the data has nothing to go by until that is here.
        Optional<Encoding> old = shown().encoding(direction, look);
        return current.encoding(direction, look)
                .map(next -> old.filter(before ->
                                (next.extent().isEmpty() || next.roaming().isEmpty())
                                        && next.notation().getClass()
                                                == before.notation().getClass())
                        .map(before -> new Encoding(
                                next.label(),
                                next.field(),
                                before.extent(),
                                next.isCount(),
                                next.roaming(),
                                before.notation()))
                        .orElse(next));
    }

    @Override
    public Optional<Usage> usage(Aesthetic aesthetic) {
        return shown().usage(aesthetic);
    }

    @Override
    public <T> Optional<T> as(Class<T> kind) {
        return current.as(kind);
    }

    @Override
    public List<ParallelAxis> parallelAxes() {
        return current.parallelAxes();
    }

    @Override
    public Optional<Field> field(String channel) {
        return current.field(channel);
    }

    @Override
    public Optional<Datum> at(PlotFrame frame, Point2D point) {
        return shown().at(frame, point);
    }

    @Override
    public Optional<Datum> nearest(PlotFrame frame, Point2D point, List<Direction> directions, double reach) {
        return shown().nearest(frame, point, directions, reach);
    }

    @Override
    public boolean followsPointer() {
        return shown().followsPointer();
    }

    @Override
    public void paintHover(Pen pen, PlotFrame frame, Point2D pointer) {
        shown().paintHover(pen, frame, pointer);
    }

    @Override
    public void request(PlotFrame frame) {
        current.request(frame);
    }

    @Override
    public Optional<Preparation> preparation(PlotFrame frame) {
        return current.preparation(frame);
    }

    @Override
    public MarkStatus status() {
        return failure.<MarkStatus>map(MarkStatus.Failed::new).orElseGet(shown()::status);
    }

    @Override
    public List<Layer> layers(PlotFrame frame, Look look, double scale) {
        return failure.isPresent() ? List.of() : shown().layers(frame, look, scale);
    }

    @Override
    public void paint(Pen pen, PlotFrame frame, Look look) {
        if (failure.isEmpty()) {
            shown().paint(pen, frame, look);
        }
    }

    @Override
    public boolean hasOwnColors() {
        return current.hasOwnColors();
    }

    @Override
    public Optional<ColorKey> colors() {
        return shown().colors();
    }

    @Override
    public Optional<String> read(PlotFrame frame, Point2D point) {
        return current.read(frame, point).filter(text -> failure.isEmpty());
    }

    @Override
    public void writeValues(ValueSink sink) {
        current.writeValues(sink);
    }

    private Mark shown() {
        return current.status() instanceof MarkStatus.Loading ? before : current;
    }
}
