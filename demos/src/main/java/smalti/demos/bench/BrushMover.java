package smalti.demos.bench;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleSupplier;
import smalti.engine.scale.Bins;
import smalti.engine.selection.Interval;
import smalti.engine.sql.Expr;
import smalti.viewer.interactor.IntervalBrush;
import smalti.viewer.plot.Plot;

/** Moves an interval brush. Its sweep takes brushes of 10, 20 and 30% of the plot along the diagonal, a pixel at a time. */
final class BrushMover implements Mover {
    private static final double[] SHARES = {0.1, 0.2, 0.3};

    private final Plot plot;
    private final IntervalBrush brush;
    private final List<Expr.Bin> axes;

    BrushMover(Plot plot, IntervalBrush brush) {
        this.plot = plot;
        this.brush = brush;
        this.axes = brush.axes(plot.frame());
    }

    @Override
    public String name() {
        return plot.spec().name();
    }

    @Override
    public void activate() {
        brush.activate(plot.frame());
    }

    @Override
    public List<Position> sweep(int stride) {
        int steps = axes.get(0).bins().count();
        Set<Position> positions = new LinkedHashSet<>();
        for (double share : SHARES) {
            for (long at = 0; at < steps * (1 - share); at += stride) {
                double start = (double) at / steps;
                positions.add(position(share, () -> start));
            }
        }
        return List.copyOf(positions);
    }

    @Override
    public Position anywhere(Random random) {
        double share = SHARES[random.nextInt(SHARES.length)];
        return position(share, () -> random.nextDouble() * (1 - share));
    }

    @Override
    public Position middle() {
        double share = SHARES[SHARES.length - 1];
        return position(share, () -> (1 - share) / 2);
    }

    @Override
    public void moveTo(Position position) {
        List<Interval> intervals = new ArrayList<>();
        for (int axis = 0; axis < axes.size(); axis++) {
            intervals.add(Interval.snapped(
                    axes.get(axis),
                    position.numbers().get(2 * axis),
                    position.numbers().get(2 * axis + 1)));
        }
        brush.set(intervals);
    }

    @Override
    public void release() {
        brush.clear();
    }

    /** {@code start} is asked once for each axis, as a share of it. */
    private Position position(double share, DoubleSupplier start) {
        List<Double> edges = new ArrayList<>();
        for (Expr.Bin axis : axes) {
            Bins bins = axis.bins();
            double from = start.getAsDouble();
            edges.add(bins.edge((int) Math.round(from * bins.count())));
            edges.add(bins.edge((int) Math.min(bins.count(), Math.round((from + share) * bins.count()))));
        }
        return new Position(edges);
    }
}
