package smalti.viewer.plot;

import java.awt.geom.Point2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import smalti.engine.error.SmaltiException;
import smalti.engine.scale.Transform;
import smalti.viewer.axis.Figures;
import smalti.viewer.axis.Scale;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Numbers;
import smalti.viewer.spec.PlotSpec;

/** Pans and zooms one plot, within what its marks can show. The caller then asks for data. Owned by the UI thread. */
public final class Navigator {
    /** The narrowest span, as a share of the numbers' size, whose pixels doubles can still tell apart. */
    private static final double FINEST_SHARE = 0x1p-35;

    /** In degrees: twice round the world. */
    private static final double WIDEST_MAP = 720;

    private static final class Axis {
        AxisView view = new AxisView();
        Consumer<Optional<Extent>> listener = extent -> {};
        boolean pans = true;
        boolean zooms = true;
    }

    private final Supplier<PlotSpec> spec;
    private final Function<Direction, Optional<Encoding>> encodings;
    private final Axis x = new Axis();
    private final Axis y = new Axis();

    public Navigator(Supplier<PlotSpec> spec, Function<Direction, Optional<Encoding>> encodings) {
        this.spec = spec;
        this.encodings = encodings;
    }

    /** Shares an axis with other plots. {@code listener} hears of the moves that are made in this one. */
    public void link(Direction direction, AxisView shared, Consumer<Optional<Extent>> listener) {
        direction.pick(x, y).view = shared;
        direction.pick(x, y).listener = listener;
    }

    public void allow(Direction direction, boolean pans, boolean zooms) {
        direction.pick(x, y).pans = pans;
        direction.pick(x, y).zooms = zooms;
    }

    public boolean canMove(Direction direction) {
        return direction.pick(x, y).pans && roaming(direction).isPresent();
    }

    public boolean canMove() {
        return canMove(Direction.X) || canMove(Direction.Y);
    }

    public boolean isHome() {
        return x.view.extent().isEmpty() && y.view.extent().isEmpty();
    }

    /** The directions that a plain zoom changes. */
    public Set<Direction> usualDirections() {
        return Stream.of(Direction.values())
                .filter(direction ->
                        roaming(direction).filter(Roaming::zoomsByDefault).isPresent())
                .collect(Collectors.toSet());
    }

    /** Goes to where the marks want the view to start. */
    public void start() {
        for (Direction direction : Direction.values()) {
            roaming(direction)
                    .flatMap(Roaming::first)
                    .filter(first -> canMove(direction))
                    .ifPresent(first -> set(direction, first));
        }
    }

    public void reset() {
        Stream.of(x, y).forEach(axis -> {
            axis.view.set(Optional.empty());
            axis.listener.accept(Optional.empty());
        });
    }

    /** Tells the listener again what an axis shows, if it is away from home. */
    void announce(Direction direction) {
        shown(direction).ifPresent(extent -> direction.pick(x, y).listener.accept(Optional.of(extent)));
    }

    /** Shows exactly this extent, even where there is no data. Throws if it cannot. */
    public void show(Direction direction, Extent extent) {
        Transform transform = spec.get().axis(direction).transform();
        double lo = transform.apply(extent.lo());
        double hi = transform.apply(extent.hi());
        if (!canMove(direction)) {
            throw new SmaltiException("the " + direction.id() + " axis of this plot cannot be moved");
        }
        if (!Double.isFinite(hi - lo) || hi - lo < finestSpan(direction, lo, hi)) {
            throw new SmaltiException("cannot show " + direction.id() + " from " + Numbers.exact(extent.lo()) + " to "
                    + Numbers.exact(extent.hi())
                    + (Double.isFinite(hi - lo) ? ": it is too narrow" : " on this scale"));
        }
        set(direction, extent);
    }

    /** Throws if nothing could be seen in this extent. */
    public void requireReachable(Direction direction, Extent extent) {
        roaming(direction)
                .map(Roaming::bounds)
                .filter(bounds -> extent.hi() <= bounds.lo() || extent.lo() >= bounds.hi())
                .ifPresent(bounds -> {
                    throw new SmaltiException("that is beyond the axis, which runs from "
                            + Figures.significant(bounds.lo()) + " to " + Figures.significant(bounds.hi()));
                });
    }

    /** Moves the view right and down by so many layout pixels. */
    public void pan(PlotFrame frame, double right, double down) {
        for (Direction direction : Direction.values()) {
            Scale scale = frame.scale(direction);
            double pixels = direction.pick(right, down);
            if (pixels != 0 && canMove(direction)) {
                move(direction, scale.positionAt(scale.start() + pixels), scale.positionAt(scale.end() + pixels));
            }
        }
    }

    /** Magnifies by {@code factor}, keeping what is under the point in place. */
    public void zoom(PlotFrame frame, Set<Direction> directions, double factor, Point2D about) {
        // A map zooms both ways or not at all, so that its shapes stay true.
        boolean isMap = spec.get().map().isPresent();
        List<Direction> zoomed = Stream.of(Direction.values())
                .filter(direction ->
                        (isMap || directions.contains(direction)) && canMove(direction) && direction.pick(x, y).zooms)
                .toList();
        DoubleSummaryStatistics shrinks = zoomed.stream()
                .mapToDouble(direction -> shrink(frame, direction, factor))
                .summaryStatistics();
        for (Direction direction : isMap && zoomed.size() < 2 ? List.<Direction>of() : zoomed) {
            Scale scale = frame.scale(direction);
            double fixed = scale.positionAt(direction.pick(about.getX(), about.getY()));
            double shrink =
                    !isMap ? shrink(frame, direction, factor) : factor > 1 ? shrinks.getMax() : shrinks.getMin();
            move(
                    direction,
                    fixed + (scale.positionAt(scale.start()) - fixed) * shrink,
                    fixed + (scale.positionAt(scale.end()) - fixed) * shrink);
        }
    }

    /** Magnifies about the middle, in the usual directions. */
    public void zoom(PlotFrame frame, double factor) {
        zoom(
                frame,
                usualDirections(),
                factor,
                new Point2D.Double(frame.inner().getCenterX(), frame.inner().getCenterY()));
    }

    void adopt(Direction direction, Navigator earlier) {
        if (canMove(direction)) {
            direction.pick(x, y).view.set(earlier.shown(direction));
            announce(direction);
        }
    }

    /** By how much a zoom can change the span along one direction. */
    private double shrink(PlotFrame frame, Direction direction, double factor) {
        Scale scale = frame.scale(direction);
        Extent now = new Extent(scale.positionAt(scale.start()), scale.positionAt(scale.end()));
        Roaming roaming = roaming(direction).orElseThrow();
        // Twice the limit, so that rounding never takes a view below it.
        double least = Math.max(roaming.leastSpan(), 2 * finestSpan(direction, now.lo(), now.hi()));
        double most = spec.get().map().isEmpty()
                ? Double.POSITIVE_INFINITY
                : Math.min(
                        WIDEST_MAP,
                        roaming.bounds().map(scale.transform()::apply).span());
        return Math.min(Math.max(1 / factor, Math.min(1, least / now.span())), Math.max(1, most / now.span()));
    }

    /** Empty while the axis is at home. */
    public Optional<Extent> shown(Direction direction) {
        return direction.pick(x, y).view.extent();
    }

    /** Takes positions in transformed units, and slides them back within the bounds. */
    private void move(Direction direction, double lo, double hi) {
        Transform transform = spec.get().axis(direction).transform();
        Extent bounds = roaming(direction).orElseThrow().bounds();
        double least = transform.apply(bounds.lo());
        double most = transform.apply(bounds.hi());
        double slide = Math.max(0, least - lo) - Math.max(0, hi - most);
        Extent next = hi - lo >= most - least
                ? bounds
                : new Extent(transform.invert(lo + slide), transform.invert(hi + slide));
        if (transform.apply(next.hi()) - transform.apply(next.lo()) >= finestSpan(direction, lo + slide, hi + slide)) {
            set(direction, next);
        }
    }

    private void set(Direction direction, Extent extent) {
        Extent home = home(direction);
        double rounding = (extent.hi() - extent.lo()) * 1e-12;
        boolean isHome = Math.abs(extent.lo() - home.lo()) <= rounding && Math.abs(extent.hi() - home.hi()) <= rounding;
        Optional<Extent> next = isHome ? Optional.empty() : Optional.of(extent);
        direction.pick(x, y).view.set(next);
        direction.pick(x, y).listener.accept(next);
    }

    private double finestSpan(Direction direction, double lo, double hi) {
        double anchor =
                spec.get().axis(direction).transform().apply(home(direction).lo());
        return Math.max(1e-290, FINEST_SHARE * Math.max(Math.abs(anchor), Math.max(Math.abs(lo), Math.abs(hi))));
    }

    private Extent home(Direction direction) {
        return encodings.apply(direction).orElseThrow().extent();
    }

    private Optional<Roaming> roaming(Direction direction) {
        return encodings.apply(direction).flatMap(Encoding::roaming);
    }
}
