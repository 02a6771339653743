package smalti.viewer.cluster;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.function.Function;
import smalti.tiles.cluster.ClusterAxis;
import smalti.tiles.cluster.ClusterPlan;
import smalti.tiles.cluster.ClusterTiles;
import smalti.tiles.cluster.Member;
import smalti.tiles.grid.Region;
import smalti.tiles.grid.Viewport;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;

/** How one frame looks at a layout. Immutable. */
record Lens(PlotFrame frame, ClusterPlan plan, ClusterOptions options) {
    /** Keeps a zoom of exactly two from falling a rounding error short of its level. */
    private static final double SLACK = 1 + 1e-9;

    /** How many times as far apart objects are as at home, along the axis on which that is least. */
    double zoom() {
        return Math.min(zoom(Direction.X), zoom(Direction.Y)) * SLACK;
    }

    /** Negative beyond the home view, where the objects are those of level 0 and shrink. */
    int level() {
        return Math.min(ClusterPlan.DEEPEST, Math.getExponent(zoom()));
    }

    /** The places in view, and those near enough to show in it. */
    Viewport viewport() {
        Function<Direction, Extent> near = direction -> {
            Extent places = places(direction);
            double pixels = ContourRenderer.REACH * spacing();
            return places.withSpan(
                    places.span() * (1 + 2 * pixels / frame.scale(direction).length()));
        };
        return ClusterTiles.viewport(
                new Region(
                        near.apply(Direction.X).lo(),
                        near.apply(Direction.X).hi(),
                        near.apply(Direction.Y).lo(),
                        near.apply(Direction.Y).hi()),
                level());
    }

    /** In layout pixels, along the axis on which it is more. */
    double spacing() {
        return Math.max(options.spacing.width(), options.spacing.height())
                * Math.min(2, Math.scalb(zoom(), -Math.max(0, level())));
    }

    Point2D pixelOf(Member member) {
        return new Point2D.Double(frame.x().toPixel(member.x()), frame.y().toPixel(member.y()));
    }

    Rectangle2D boxOf(Member member) {
        Point2D middle = pixelOf(member);
        double shrink = Math.max(Math.min(1, zoom()), 2.0 / Math.min(options.size.width, options.size.height));
        return new Rectangle2D.Double(
                middle.getX() - shrink * options.size.width / 2,
                middle.getY() - shrink * options.size.height / 2,
                shrink * options.size.width,
                shrink * options.size.height);
    }

    boolean isInView(Member member) {
        return frame.x().domain().contains(member.x()) && frame.y().domain().contains(member.y());
    }

    /** What an axis shows when a value is in its middle, and a level just begins. */
    Extent about(Direction direction, double value, int level) {
        ClusterAxis axis = direction.pick(plan.x(), plan.y());
        double span = Math.scalb(places(direction).span() * zoom(direction), -level) / 1.001;
        return new Extent(axis.place(value), axis.place(value)).withSpan(span).map(axis::value);
    }

    private Extent places(Direction direction) {
        return frame.scale(direction).domain().map(direction.pick(plan.x(), plan.y())::place);
    }

    private double zoom(Direction direction) {
        return frame.scale(direction).length()
                / places(direction).span()
                / direction.pick(options.spacing.width(), options.spacing.height());
    }
}
