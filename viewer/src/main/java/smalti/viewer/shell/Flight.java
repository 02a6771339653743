package smalti.viewer.shell;

import java.util.Map;
import javax.swing.Timer;
import smalti.engine.scale.Transform;
import smalti.viewer.axis.Scale;
import smalti.viewer.plot.Plot;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;

/** Takes a plot to another view: out until both are in sight, and then in. Owned by the Swing thread. */
final class Flight {
    private static final double NANOS = 900e6;

    private Flight() {}

    static void start(DashboardPage page, Plot plot, Map<Direction, Extent> goal) {
        PlotFrame from = plot.frame();
        long start = System.nanoTime();
        new Timer(16, event -> {
                    double share = (double) (System.nanoTime() - start) / NANOS;
                    if (share >= 1 || !page.isShowing()) {
                        ((Timer) event.getSource()).stop();
                    }
                    if (page.isShowing()) {
                        // The same along both axes, so that a map keeps its shapes.
                        double apart = goal.entrySet().stream()
                                .mapToDouble(end -> {
                                    Transform transform =
                                            from.scale(end.getKey()).transform();
                                    Extent here =
                                            from.scale(end.getKey()).domain().map(transform::apply);
                                    return here.union(end.getValue().map(transform::apply))
                                                    .span()
                                            / here.span();
                                })
                                .max()
                                .orElseThrow();
                        page.steering()
                                .steer(() -> goal.forEach((direction, end) -> plot.navigator()
                                        .show(
                                                direction,
                                                share >= 1 ? end : between(from.scale(direction), end, apart, share))));
                    }
                })
                .start();
    }

    /** {@code apart} is how many times as wide as the first view one must be that holds both. */
    private static Extent between(Scale from, Extent to, double apart, double share) {
        Extent first = from.domain().map(from.transform()::apply);
        Extent last = to.map(from.transform()::apply);
        Extent wide = first.union(last).withSpan(apart * first.span());
        double turn = apart < 1.01 ? 0 : 0.4;
        return (share < turn ? blend(first, wide, share / turn) : blend(wide, last, (share - turn) / (1 - turn)))
                .map(from.transform()::invert);
    }

    /** The span changes by equal factors, and the middle in step with it, so that one point holds still. */
    private static Extent blend(Extent one, Extent other, double share) {
        double span = one.span() * Math.pow(other.span() / one.span(), share);
        double moved = Math.abs(other.span() / one.span() - 1) < 1e-6
                ? share
                : (span - one.span()) / (other.span() - one.span());
        double middle = one.middle() + moved * (other.middle() - one.middle());
        return new Extent(middle, middle).withSpan(span);
    }
}
