package smalti.viewer.plot;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import smalti.viewer.axis.AxisLabels;
import smalti.viewer.axis.RoundStep;
import smalti.viewer.axis.Tick;
import smalti.viewer.geo.Chart;
import smalti.viewer.geo.LonLat;
import smalti.viewer.paint.Fonts;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Theme;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;

/** A map's meridians and parallels in one frame. Each is labelled where it meets its axis, or else within the map. */
final class Graticule {
    private static final double LON_SPACING = 62;
    private static final double LAT_SPACING = 52;
    private static final int SEGMENTS = 120;
    private static final double LABEL_GAP = 6;
    private static final double LINE_HEIGHT = 11;

    /** Keeps a line's ends on their own sides of the map's cut. */
    private static final double HAIR = 1e-9;

    /** A line as pixels, with a gap where it is cut. {@code anchor} is where it is labelled if it meets no axis. */
    private record Line(String label, List<Optional<Point2D>> points, Optional<Point2D> anchor) {}

    private final MapWindow window;
    private final Rectangle inner;
    private final List<Line> meridians = new ArrayList<>();
    private final List<Line> parallels = new ArrayList<>();

    Graticule(MapWindow window) {
        this.window = window;
        this.inner = window.frame().inner();
        window.reach().ifPresent(this::trace);
    }

    /** Where the meridians meet the bottom edge, or the parallels the left one. */
    AxisLabels labels(Direction direction) {
        List<Tick> ticks = new ArrayList<>();
        Rectangle bounds = window.frame().bounds();
        for (Line line : direction.pick(meridians, parallels)) {
            crossing(line, direction).ifPresent(pixel -> {
                double size = direction.pick(Fonts.width(Fonts.TICK, line.label()), LINE_HEIGHT - 2);
                double from = direction == Direction.X
                        ? Math.max(bounds.x + 1, Math.min(bounds.getMaxX() - 1 - size, pixel - size / 2))
                        : pixel - size / 2;
                if (ticks.stream()
                        .allMatch(other -> from + size + LABEL_GAP <= other.from() || other.to() + LABEL_GAP <= from)) {
                    ticks.add(new Tick(BigDecimal.ZERO, line.label(), pixel, from, from + size));
                }
            });
        }
        return new AxisLabels(ticks, "");
    }

    /** To be clipped to the data's box. */
    void paint(Pen pen, Color backdrop) {
        Color ink = Theme.brightness(backdrop) < 0.5 ? Color.WHITE : Theme.LIGHT.ink();
        if (window.chart() instanceof Chart.Streets) {
            ScaleBar.paint(pen, window, ink, backdrop);
            return;
        }
        Stream.concat(meridians.stream(), parallels.stream())
                .forEach(line -> pen.polyline(Theme.faded(ink, 0.2), path(line.points()), pen.hairline()));
        pen.polyline(
                Theme.faded(ink, 0.45),
                path(window.chart().outline().stream()
                        .map(window::pixelOf)
                        .map(Optional::of)
                        .toList()),
                pen.hairline());
        List<Rectangle2D> taken = new ArrayList<>();
        for (Direction direction : List.of(Direction.Y, Direction.X)) {
            boolean hasAxis =
                    direction == Direction.X && !labels(direction).ticks().isEmpty();
            for (Line line : direction.pick(meridians, parallels)) {
                line.anchor()
                        .filter(unused -> !hasAxis && crossing(line, direction).isEmpty())
                        .ifPresent(anchor -> {
                            double width = Fonts.width(Fonts.NOTE, line.label()) + 4;
                            Rectangle2D box = new Rectangle2D.Double(
                                    anchor.getX() - direction.pick(width / 2, width + 3),
                                    anchor.getY() - LINE_HEIGHT / 2,
                                    width,
                                    LINE_HEIGHT);
                            box.setRect(Math.max(inner.x, box.getX()), box.getY(), width, LINE_HEIGHT);
                            if (inner.contains(box) && taken.stream().noneMatch(box::intersects)) {
                                taken.add(box);
                                pen.fill(Theme.faded(backdrop, 0.45), box);
                                pen.text(
                                        Fonts.NOTE,
                                        Theme.faded(ink, 0.8),
                                        line.label(),
                                        box.getX() + 2,
                                        box.getCenterY());
                            }
                        });
            }
        }
    }

    private void trace(MapWindow.Reach reach) {
        Chart chart = window.chart();
        double lonStep = step(reach.lons().span() * LON_SPACING / inner.width);
        double latStep = step(reach.lats().span() * LAT_SPACING / inner.height);
        // The probes may have missed a little at the edges.
        boolean isAllRound = reach.lons().span() == 360;
        Extent lons = isAllRound
                ? reach.lons().withSpan(360 - HAIR)
                : reach.lons().withSpan(reach.lons().span() + lonStep);
        Extent lats = reach.lats()
                .withSpan(reach.lats().span() + latStep)
                .map(lat -> Math.max(HAIR - 90, Math.min(90 - HAIR, lat)));
        // Off the middle, where the Milky Way lies.
        double labelled = Math.max(lats.lo(), Math.floor(lats.middle() / latStep - 0.5) * latStep);
        multiples(lonStep, lons)
                .forEach(lon -> meridians.add(new Line(
                        chart.lonLabel(lon, lonStep),
                        points(lats, lat -> new LonLat(lon, lat)),
                        Optional.of(window.pixelOf(new LonLat(lon, labelled))))));
        multiples(latStep, lats).forEach(lat -> {
            List<Optional<Point2D>> points = points(lons, lon -> new LonLat(lon, lat));
            parallels.add(new Line(
                    chart.latLabel(lat, latStep),
                    points,
                    points.stream()
                            .flatMap(Optional::stream)
                            .filter(window::isInView)
                            .min(Comparator.comparingDouble(Point2D::getX))));
        });
    }

    private List<Optional<Point2D>> points(Extent along, DoubleFunction<LonLat> placeAt) {
        List<Optional<Point2D>> points = new ArrayList<>();
        LonLat before = placeAt.apply(along.lo());
        for (int step = 0; step <= SEGMENTS; step++) {
            LonLat place = placeAt.apply(along.lo() + along.span() * step / SEGMENTS);
            if (window.chart().isCutBetween(before, place)) {
                points.add(Optional.empty());
            }
            points.add(
                    Optional.of(window.pixelOf(place)).filter(pixel -> Double.isFinite(pixel.getX() + pixel.getY())));
            before = place;
        }
        return points;
    }

    private OptionalDouble crossing(Line line, Direction axis) {
        double edge = axis.pick(inner.getMaxY() - 0.5, inner.getMinX() + 0.5);
        ToDoubleFunction<Point2D> across = point -> axis.pick(point.getY(), point.getX()) - edge;
        ToDoubleFunction<Point2D> along = point -> axis.pick(point.getX(), point.getY());
        for (int index = 1; index < line.points().size(); index++) {
            Point2D one = line.points().get(index - 1).orElse(null);
            Point2D other = line.points().get(index).orElse(null);
            if (one != null
                    && other != null
                    && across.applyAsDouble(one) * across.applyAsDouble(other) < 0
                    && !(axis == Direction.X && meetsOthersAtFoot())) {
                double share = across.applyAsDouble(one) / (across.applyAsDouble(one) - across.applyAsDouble(other));
                double pixel =
                        along.applyAsDouble(one) + share * (along.applyAsDouble(other) - along.applyAsDouble(one));
                if (window.isInView(axis.pick(new Point2D.Double(pixel, edge), new Point2D.Double(edge, pixel)))) {
                    return OptionalDouble.of(pixel);
                }
            }
        }
        return OptionalDouble.empty();
    }

    /** Whether the south pole is a point in view, where all meridians' labels would stand on each other. */
    private boolean meetsOthersAtFoot() {
        Point2D pole = window.pixelOf(new LonLat(0, -90));
        return window.isInView(pole) && pole.distance(window.pixelOf(new LonLat(90, -90))) < 1;
    }

    private static Path2D path(List<Optional<Point2D>> points) {
        Path2D path = new Path2D.Double();
        boolean isDown = false;
        for (Optional<Point2D> next : points) {
            // Java2D is slow and inexact with points that lie very far out of view.
            Optional<Point2D> point = next.filter(pixel -> pixel.distance(0, 0) < 1e6);
            if (point.isPresent() && isDown) {
                path.lineTo(point.get().getX(), point.get().getY());
            } else {
                point.ifPresent(start -> path.moveTo(start.getX(), start.getY()));
            }
            isDown = point.isPresent();
        }
        return path;
    }

    private static double step(double least) {
        return least <= 10
                ? RoundStep.atLeast(least).size().doubleValue()
                : DoubleStream.of(15, 30, 60)
                        .filter(step -> step >= least)
                        .findFirst()
                        .orElse(90);
    }

    private static DoubleStream multiples(double step, Extent within) {
        return LongStream.rangeClosed((long) Math.ceil(within.lo() / step), (long) Math.floor(within.hi() / step))
                .mapToDouble(multiple -> multiple * step);
    }
}
