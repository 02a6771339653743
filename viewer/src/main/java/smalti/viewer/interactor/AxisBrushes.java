package smalti.viewer.interactor;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import smalti.engine.error.SmaltiException;
import smalti.engine.scale.Transform;
import smalti.engine.selection.Identity;
import smalti.engine.selection.Interval;
import smalti.viewer.axis.Notation;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Theme;
import smalti.viewer.plot.Interactor;
import smalti.viewer.plot.Mark;
import smalti.viewer.plot.ParallelAxis;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.Nodes;

/** The interactor {@code intervalAxes}: a brush on each axis of parallel coordinates. They filter their own lines too. */
public final class AxisBrushes implements Interactor {
    private static final double HALF_WIDTH = 7;

    private final List<ParallelAxis> axes;
    private final List<ScaleBrush> brushes;

    AxisBrushes(InteractorContext context) {
        Link link = context.require("as");
        this.axes = context.mark()
                .map(Mark::parallelAxes)
                .filter(own -> !own.isEmpty())
                .orElseThrow(() -> new SmaltiException("intervalAxes must follow a parcoord mark"));
        this.brushes = axes.stream()
                .map(axis -> new ScaleBrush(
                        Direction.Y,
                        link,
                        new Identity(context.plot().spec().name() + " " + axis.position()),
                        Set.of(),
                        axis::field))
                .toList();
    }

    /** Sets the first brushes, each from two words. Returns their ends if these had to move. */
    public Optional<String> set(PlotFrame frame, List<String> ends) {
        List<String> snapped = new ArrayList<>();
        boolean haveMoved = false;
        for (ParallelAxis axis : axes.subList(0, Math.min(axes.size(), ends.size() / 2))) {
            ScaleBrush brush = brushes.get(axis.position());
            Notation notation = axis.field().notation();
            Extent asked = Extent.between(
                    notation.parse(ends.get(2 * axis.position())), notation.parse(ends.get(2 * axis.position() + 1)));
            Interval interval = Interval.snapped(brush.axis(axis.scale(frame)), asked.lo(), asked.hi());
            brush.set(List.of(interval));
            haveMoved |= interval.lo() != asked.lo() || interval.hi() != asked.hi();
            DoubleStream.of(interval.lo(), interval.hi())
                    .forEach(end -> snapped.add(notation.write(end).orElse("")));
        }
        return haveMoved ? Optional.of(String.join(" ", snapped)) : Optional.empty();
    }

    @Override
    public Gesture press(PlotFrame frame, Point2D point) {
        ParallelAxis axis = nearest(frame, point);
        return brushes.get(axis.position()).press(axis.scale(frame), point);
    }

    @Override
    public int cursorAt(PlotFrame frame, Point2D point) {
        ParallelAxis axis = nearest(frame, point);
        return brushes.get(axis.position()).cursorAt(axis.scale(frame), point);
    }

    @Override
    public void clear() {
        brushes.forEach(ScaleBrush::clear);
    }

    @Override
    public void adopt(Interactor earlier) {
        if (earlier instanceof AxisBrushes before) {
            brushes.forEach(brush -> before.brushes.forEach(brush::adopt));
        }
    }

    @Override
    public Map<String, Node> state() {
        Map<String, Node> state = new LinkedHashMap<>();
        axes.forEach(axis -> brushes.get(axis.position())
                .interval()
                .ifPresent(interval -> state.put(
                        key(axis), Nodes.of(new StoredAxis(axis.field(), Transform.LINEAR).write(interval)))));
        return state;
    }

    @Override
    public void restore(Keys state) {
        axes.forEach(axis -> state.get(key(axis))
                .ifPresent(stored -> brushes.get(axis.position())
                        .set(List.of(new StoredAxis(axis.field(), Transform.LINEAR).interval(stored)))));
    }

    @Override
    public Optional<String> describe() {
        return brushes.stream().flatMap(brush -> brush.describe().stream()).reduce((some, next) -> some + ", " + next);
    }

    @Override
    public void paint(Pen pen, PlotFrame frame, boolean isOnDark) {
        axes.forEach(axis -> brushes.get(axis.position()).interval().ifPresent(interval -> {
            Extent pixels = Extent.between(
                    axis.scale(frame).toPixelWithin(interval.lo()),
                    axis.scale(frame).toPixelWithin(interval.hi()));
            Rectangle2D box =
                    new Rectangle2D.Double(axis.pixel(frame) - HALF_WIDTH, pixels.lo(), 2 * HALF_WIDTH, pixels.span());
            pen.fill(Theme.faded(pen.theme().ink(), 0.2), box);
            pen.outline(pen.theme().ink(), box);
        }));
    }

    private ParallelAxis nearest(PlotFrame frame, Point2D point) {
        return Collections.min(axes, Comparator.comparingDouble(axis -> Math.abs(axis.pixel(frame) - point.getX())));
    }

    private static String key(ParallelAxis axis) {
        return "brush of " + axis.field().label();
    }
}
