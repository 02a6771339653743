package smalti.viewer.interactor;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import smalti.viewer.axis.Category;
import smalti.viewer.paint.Pen;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;

/** Mosaic's {@code nearest}, {@code nearestX} and {@code nearestY}: picks the row that is nearest to the pointer. */
final class Nearest extends Picking {
    private final List<Direction> directions;
    private final double reach;

    Nearest(List<Direction> directions, Keys options, InteractorContext context) {
        super(
                options.get("channels")
                        .map(Picking::channelsIn)
                        .orElse(directions.stream().map(Direction::id).toList()),
                options,
                context);
        this.directions = directions;
        this.reach = options.get("maxRadius").map(Node::positive).orElse(40.0);
    }

    @Override
    public boolean takesPresses() {
        return false;
    }

    @Override
    public void hover(PlotFrame frame, Optional<Point2D> point) {
        List<List<Category>> under = point
                .flatMap(at -> context.mark().flatMap(mark -> mark.nearest(frame, at, directions, reach)))
                .map(this::valuesOf)
                .stream()
                .toList();
        if (!under.equals(picker().picked())) {
            picker().set(under);
        }
    }

    @Override
    public Gesture press(PlotFrame frame, Point2D point) {
        return moved -> hover(frame, Optional.of(moved));
    }

    @Override
    public void paint(Pen pen, PlotFrame frame, boolean isOnDark) {
        // What it picks shows in the marks that follow it.
    }
}
