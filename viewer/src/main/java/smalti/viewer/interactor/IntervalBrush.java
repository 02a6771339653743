package smalti.viewer.interactor;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import smalti.engine.error.SmaltiException;
import smalti.engine.selection.Clause;
import smalti.engine.selection.Identity;
import smalti.engine.selection.Interval;
import smalti.engine.selection.Intervals;
import smalti.engine.selection.Selection;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Sql;
import smalti.viewer.axis.Figures;
import smalti.viewer.geo.Globe;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Theme;
import smalti.viewer.plot.Field;
import smalti.viewer.plot.Interactor;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.Nodes;
import smalti.viewer.spec.Params;
import smalti.viewer.spec.PlotSpec;

/**
 * Mosaic's {@code intervalX}, {@code intervalY} and {@code intervalXY}. The selection holds its only state, so what is
 * drawn is always what filters. A resize leaves the selected rows as they are, until the brush is next touched.
 */
public final class IntervalBrush implements Interactor {
    private static final double HANDLE_LENGTH = 14;

    private final List<Direction> directions;
    private final List<Optional<Node>> given;
    private final Supplier<List<Field>> shown;
    private List<Field> fields;
    private final Optional<Globe> globe;
    private final double pixelSize;
    private final Supplier<PlotSpec> plot;
    private final BrushStyle style;
    private final Link link;
    private final Selection selection;
    private final Identity source;
    private final Set<Identity> exempt;

    IntervalBrush(List<Direction> directions, Keys options, InteractorContext context) {
        this.directions = directions;
        this.plot = context.plot()::spec;
        this.link = context.require("as");
        this.style = BrushStyle.read(options, context.warnings());
        this.given = directions.stream()
                .map(direction -> options.get(directions.size() == 1 ? "field" : direction.id() + "field"))
                .toList();
        this.shown = () -> IntStream.range(0, directions.size())
                .mapToObj(axis -> context.field(directions.get(axis), given.get(axis), link))
                .toList();
        this.fields = shown.get();
        this.globe = context.plot().globe();
        if (globe.isPresent() && (directions.size() == 1 || given.stream().anyMatch(Optional::isPresent))) {
            throw new SmaltiException("a projected map takes intervalXY or a lasso, over its own positions");
        }
        this.pixelSize = options.get("pixelSize").map(Node::positive).orElse(1.0);
        this.selection = link.selection();
        this.source = new Identity(context.plot().spec().name());
        this.exempt = context.clients(options);
    }

    /** The directions that it selects along, x first. */
    public List<Direction> directions() {
        return directions;
    }

    /** Snaps a low and a high value for each of the brush's directions to its interactive pixels. */
    public List<Interval> snap(PlotFrame frame, List<Double> ends) {
        requireEnds(ends.size());
        List<Expr.Bin> axes = axes(frame);
        return IntStream.range(0, axes.size())
                .mapToObj(axis -> Interval.snapped(axes.get(axis), ends.get(2 * axis), ends.get(2 * axis + 1)))
                .toList();
    }

    /** Throws unless the brush has so many ends. */
    public void requireEnds(int count) {
        if (count != 2 * directions.size()) {
            throw new SmaltiException(
                    "this brush takes " + (directions.size() == 1 ? "two" : "four") + " numbers: LO HI for "
                            + fields.stream().map(Field::label).collect(Collectors.joining(", then for ")));
        }
    }

    /** Shares this brush's source, so that each replaces the other's clause and one cube serves both. */
    LassoBrush asLasso() {
        return new LassoBrush(shown, this::stored, pixelSize, selection, source, exempt);
    }

    public void set(List<Interval> intervals) {
        link.publish(new Clause(source, exempt, intervals), () -> {
            List<Node> ranges = IntStream.range(0, intervals.size())
                    .mapToObj(axis -> Link.valueOf(intervals.get(axis), fields.get(axis)))
                    .toList();
            return ranges.size() == 1 ? ranges.get(0) : Params.list(ranges);
        });
    }

    @Override
    public void activate(PlotFrame frame) {
        selection.activate(new Clause(
                source, exempt, axes(frame).stream().map(Interval::whole).toList()));
    }

    @Override
    public Gesture press(PlotFrame frame, Point2D point) {
        return new BrushDrag(grips(frame, point), point, this::set, this::clear);
    }

    @Override
    public int cursorAt(PlotFrame frame, Point2D point) {
        return Grip.cursorFor(grips(frame, point));
    }

    @Override
    public void clear() {
        link.clear(source);
    }

    @Override
    public void fieldChanged(Direction direction) {
        if (directions.contains(direction)) {
            clear();
            fields = shown.get();
        }
    }

    @Override
    public void adopt(Interactor earlier) {
        if (earlier instanceof IntervalBrush brush && brush.fields.equals(fields)) {
            brush.intervals().ifPresent(this::set);
        }
    }

    @Override
    public Map<String, Node> state() {
        return intervals()
                .map(box -> Map.of(
                        "brush",
                        Nodes.of(IntStream.range(0, box.size())
                                .mapToObj(axis -> stored(axis).write(box.get(axis)))
                                .toList())))
                .orElse(Map.of());
    }

    @Override
    public void restore(Keys state) {
        state.get("brush").map(Node::list).ifPresent(box -> {
            requireEnds(2 * box.size());
            set(IntStream.range(0, box.size())
                    .mapToObj(axis -> stored(axis).interval(box.get(axis)))
                    .toList());
        });
    }

    @Override
    public Optional<String> describe() {
        if (globe.isPresent()) {
            return intervals().map(box -> describeOn(globe.get(), box.get(0), box.get(1)));
        }
        return intervals()
                .map(intervals -> IntStream.range(0, intervals.size())
                        .mapToObj(axis -> {
                            Interval interval = intervals.get(axis);
                            return fields.get(axis).label() + " "
                                    + fields.get(axis)
                                            .notation()
                                            .range(interval.axis().bins(), interval.from(), interval.to());
                        })
                        .collect(Collectors.joining(", ")));
    }

    @Override
    public void paint(Pen pen, PlotFrame frame, boolean isOnDark) {
        intervals()
                .map(intervals -> box(frame, intervals))
                .filter(box -> !box.isEmpty())
                .ifPresent(box -> {
                    Color line = isOnDark ? Color.WHITE : Theme.LIGHT.ink();
                    style.paint(pen, box, line);
                    for (Direction direction : directions) {
                        paintHandles(pen, line, box, direction);
                    }
                });
    }

    /** A box on a projected map is bounded by no meridians, so it is told by its size and its middle. */
    private static String describeOn(Globe globe, Interval across, Interval up) {
        double pixel = across.axis().bins().formula().width();
        return Figures.to(across.hi() - across.lo(), pixel) + "° × " + Figures.to(up.hi() - up.lo(), pixel) + "°"
                + globe.toSphere((across.lo() + across.hi()) / 2, (up.lo() + up.hi()) / 2)
                        .map(middle -> " around " + globe.describe(middle, pixel))
                        .orElse(" of the map");
    }

    private static void paintHandles(Pen pen, Color color, Rectangle2D box, Direction direction) {
        double half = Math.min(HANDLE_LENGTH, direction.pick(box.getHeight(), box.getWidth()) / 2) / 2;
        for (int side = 0; side < 2; side++) {
            double x = direction == Direction.X ? box.getX() + 0.5 + side * (box.getWidth() - 1) : box.getCenterX();
            double y = direction == Direction.Y ? box.getY() + 0.5 + side * (box.getHeight() - 1) : box.getCenterY();
            double across = direction.pick(1.5, half);
            double down = direction.pick(half, 1.5);
            pen.fill(color, x - across, y - down, x + across, y + down);
        }
    }

    private Rectangle2D box(PlotFrame frame, List<Interval> intervals) {
        Rectangle inner = frame.inner();
        double[] lo = {inner.getMinX(), inner.getMinY()};
        double[] hi = {inner.getMaxX(), inner.getMaxY()};
        for (int axis = 0; axis < directions.size(); axis++) {
            Direction direction = directions.get(axis);
            lo[direction.pick(0, 1)] =
                    frame.scale(direction).toPixelWithin(intervals.get(axis).lo());
            hi[direction.pick(0, 1)] =
                    frame.scale(direction).toPixelWithin(intervals.get(axis).hi());
        }
        Rectangle2D box = new Rectangle2D.Double();
        box.setFrameFromDiagonal(lo[0], lo[1], hi[0], hi[1]);
        return box;
    }

    /** A press takes hold of the brush only where it does so in every direction. Elsewhere it starts a new one. */
    private List<Grip> grips(PlotFrame frame, Point2D point) {
        List<Expr.Bin> axes = axes(frame);
        Optional<List<Interval>> intervals = intervals();
        List<Grip> held = new ArrayList<>();
        List<Grip> fresh = new ArrayList<>();
        for (int axis = 0; axis < axes.size(); axis++) {
            Direction direction = directions.get(axis);
            Grip.Track track = new Grip.Track(direction, frame.scale(direction), axes.get(axis));
            fresh.add(Grip.fresh(track, point));
            if (intervals.isPresent()) {
                Grip.on(track, intervals.get().get(axis), point).ifPresent(held::add);
            }
        }
        return held.size() == axes.size() ? held : fresh;
    }

    /** Its interactive pixels along each of its directions. */
    public List<Expr.Bin> axes(PlotFrame frame) {
        return IntStream.range(0, directions.size())
                .mapToObj(axis -> Sql.bin(fields.get(axis).value(), frame.bins(directions.get(axis), pixelSize)))
                .toList();
    }

    private Optional<List<Interval>> intervals() {
        return selection
                .clauses()
                .from(source)
                .filter(clause -> clause.condition() instanceof Intervals)
                .map(clause -> ((Intervals) clause.condition()).each());
    }

    private StoredAxis stored(int axis) {
        return new StoredAxis(
                fields.get(axis), plot.get().axis(directions.get(axis)).transform());
    }
}
