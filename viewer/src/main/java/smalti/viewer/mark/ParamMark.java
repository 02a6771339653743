package smalti.viewer.mark;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.selection.Identity;
import smalti.glrender.layer.Layer;
import smalti.tiles.array.storage.ValueSink;
import smalti.tiles.pyramid.Preparation;
import smalti.viewer.paint.Pen;
import smalti.viewer.plot.ColorKey;
import smalti.viewer.plot.Encoding;
import smalti.viewer.plot.Look;
import smalti.viewer.plot.Mark;
import smalti.viewer.plot.MarkStatus;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Node;

/**
 * A mark whose options name params, and which is made anew when one changes. The one before stays on show until the new
 * one has data. Owned by the UI thread, but for {@link #refit}, which one thread at a time calls.
 */
final class ParamMark implements Mark {
    private final Set<String> names;
    private final MarkContext context;
    private final Function<MarkContext, Mark> maker;
    private Map<String, Node> values;
    private Mark current;
    private Mark before;
    private Optional<String> failure = Optional.empty();

    ParamMark(Set<String> names, MarkContext context, Function<MarkContext, Mark> maker) {
        this.names = names;
        this.context = context;
        this.maker = maker;
        this.values = read();
        this.current = maker.apply(context.frozen(values, context.loading()));
        this.before = current;
    }

    @Override
    public Optional<Runnable> refit(WorkHandle handle) {
        Map<String, Node> now = read();
        if (now.equals(values)) {
            return Optional.empty();
        }
        values = now;
        try {
            Mark next = maker.apply(context.frozen(now, handle));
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
    public Encoding encoding(Direction direction, Look look) {
        // An axis that follows the data has nothing to go by until that is here.
        Encoding next = current.encoding(direction, look);
        Encoding old = shown().encoding(direction, look);
        return next.roaming().isEmpty() && next.field().equals(old.field()) ? old : next;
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

    private Map<String, Node> read() {
        return names.stream().collect(Collectors.toMap(name -> name, context::param));
    }
}
