package smalti.viewer.cluster;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.tiles.cluster.Cluster;
import smalti.tiles.cluster.ClusterLayout;
import smalti.tiles.cluster.Member;
import smalti.tiles.cluster.Spread;
import smalti.tiles.cluster.Summary;
import smalti.viewer.axis.Figures;
import smalti.viewer.axis.Notation;
import smalti.viewer.glyph.Tip;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Theme;
import smalti.viewer.plot.Interactor;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.spec.Direction;

/** Shows the hull, the statistics and the top objects of the cluster under the pointer. Owned by the UI thread. */
final class ClusterHover implements Interactor {
    private record Told(Cluster cluster, List<Member> hull, List<Map.Entry<String, String>> lines) {}

    private final Supplier<ClusterMark> mark;
    private final Predicate<Cluster> isPicked;
    private Optional<Cluster> under = Optional.empty();

    /** Set by an errand. */
    private volatile Optional<Told> told = Optional.empty();

    ClusterHover(Supplier<ClusterMark> mark, Predicate<Cluster> isPicked) {
        this.mark = mark;
        this.isPicked = isPicked;
    }

    @Override
    public boolean takesPresses() {
        return false;
    }

    @Override
    public void hover(PlotFrame frame, Optional<Point2D> point) {
        ClusterMark own = mark.get();
        Optional<Cluster> next = point.flatMap(at -> own.clusterAt(frame, at));
        if (!next.equals(under)) {
            under = next;
            next.ifPresent(cluster -> own.layout()
                    .ifPresent(layout -> own.wiring().errands().run(this, handle -> {
                        told = Optional.of(tell(cluster, layout, own.options(), handle));
                        own.wiring().changed();
                    })));
            own.wiring().changed();
        }
    }

    /** What it says just now, if anything. */
    List<Map.Entry<String, String>> lines() {
        return told.filter(ready -> under.equals(Optional.of(ready.cluster())))
                .map(Told::lines)
                .orElse(List.of());
    }

    @Override
    public void paint(Pen pen, PlotFrame frame, boolean isOnDark) {
        Lens lens = mark.get().lens(frame);
        // A zoom or a brush may have taken the cluster away from under a pointer that rests.
        told.filter(ready -> !lines().isEmpty()
                        && mark.get()
                                .clusterAt(frame, lens.pixelOf(ready.cluster().object()))
                                .equals(under))
                .ifPresent(ready -> {
                    Path2D hull = new Path2D.Double();
                    Point2D middle = lens.pixelOf(ready.cluster().object());
                    hull.moveTo(
                            ready.hull().stream()
                                    .findFirst()
                                    .map(lens::pixelOf)
                                    .orElse(middle)
                                    .getX(),
                            ready.hull().stream()
                                    .findFirst()
                                    .map(lens::pixelOf)
                                    .orElse(middle)
                                    .getY());
                    ready.hull().stream()
                            .map(lens::pixelOf)
                            .forEach(corner -> hull.lineTo(corner.getX(), corner.getY()));
                    hull.closePath();
                    Color ink = isOnDark ? Color.WHITE : pen.theme().ink();
                    pen.clipped(frame.inner(), () -> {
                        pen.fill(Theme.faded(ink, 0.14), hull);
                        pen.polyline(ink, hull, 1.2);
                    });
                    if (!isPicked.test(ready.cluster())) {
                        Tip.paint(
                                pen,
                                frame.bounds(),
                                middle,
                                lens.boxOf(ready.cluster().object()).getWidth() / 2
                                        + Math.min(
                                                lens.spacing(),
                                                Math.max(
                                                        hull.getBounds2D().getMaxX() - middle.getX(),
                                                        middle.getX()
                                                                - hull.getBounds2D()
                                                                        .getX())),
                                ready.lines());
                    }
                });
    }

    private static Told tell(Cluster cluster, ClusterLayout layout, ClusterOptions options, WorkHandle handle) {
        try {
            Summary summary = layout.summarize(cluster, handle);
            List<Map.Entry<String, String>> lines =
                    new ArrayList<>(List.of(Map.entry(Figures.rows(cluster.count()), "")));
            for (int measure = 0; measure < summary.spreads().size() && cluster.count() > 1; measure++) {
                Spread spread = summary.spreads().get(measure);
                DoubleFunction<String> spelt = Notation.plain()::describe;
                lines.add(Map.entry(
                        options.measures.get(measure).label(),
                        "mean " + spelt.apply(spread.mean()) + ", sd " + spelt.apply(spread.deviation())));
                lines.add(Map.entry("", "   from " + spelt.apply(spread.min()) + " to " + spelt.apply(spread.max())));
                lines.add(Map.entry(
                        "",
                        DoubleStream.of(0.25, 0.5, 0.75)
                                .map(spread::quantile)
                                .mapToObj(spelt)
                                .collect(Collectors.joining(", ", "   quartiles about ", ""))));
            }
            summary.top()
                    .forEach(member -> lines.add(Map.entry(
                            summary.top().indexOf(member) + 1 + ".",
                            name(member, Dresser.textIn(layout.textOf(member, handle), 1), options))));
            return new Told(cluster, summary.hull(), lines);
        } catch (SmaltiException failure) {
            return new Told(cluster, List.of(), List.of(Map.entry("", SmaltiException.describe(failure))));
        }
    }

    private static String name(Member member, String text, ClusterOptions options) {
        return !text.isBlank()
                ? text.replaceAll("\\R", ", ")
                : options.field(Direction.X).notation().describe(member.x()) + ", "
                        + options.field(Direction.Y).notation().describe(member.y())
                        + options.importance
                                .filter(unused -> Double.isFinite(member.importance()))
                                .map(field -> ": " + field.label() + " "
                                        + field.notation().describe(member.importance()))
                                .orElse("");
    }
}
