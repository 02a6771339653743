package smalti.viewer.interactor;

import java.awt.Color;
import java.awt.Cursor;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import smalti.engine.selection.Clause;
import smalti.engine.selection.Identity;
import smalti.engine.selection.Interval;
import smalti.engine.selection.Lasso;
import smalti.engine.selection.Selection;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Sql;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Theme;
import smalti.viewer.plot.Field;
import smalti.viewer.plot.Interactor;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.Nodes;

/**
 * Selects the interactive pixels inside a freehand outline. The outline is drawn only while the selection holds its
 * clause, so it can share a source with a box brush, and each then replaces the other. Owned by the UI thread.
 */
public final class LassoBrush implements Interactor {
    private final Supplier<List<Field>> shown;
    private final IntFunction<StoredAxis> stored;
    private final double pixelSize;
    private final Selection selection;
    private final Identity source;
    private final Set<Identity> exempt;
    private List<Field> fields;
    private List<Lasso.Vertex> corners = List.of();

    LassoBrush(
            Supplier<List<Field>> shown,
            IntFunction<StoredAxis> stored,
            double pixelSize,
            Selection selection,
            Identity source,
            Set<Identity> exempt) {
        this.shown = shown;
        this.stored = stored;
        this.fields = shown.get();
        this.pixelSize = pixelSize;
        this.selection = selection;
        this.source = source;
        this.exempt = exempt;
    }

    /** Adds a box brush, and a lasso that can take its place. */
    static void installBeside(IntervalBrush box, InteractorContext context) {
        context.plot().add(box);
        context.plot().add(box.asLasso());
    }

    /** Selects the pixels in view whose centres are inside the polygon. */
    public void set(PlotFrame frame, List<Lasso.Vertex> polygon) {
        Lasso lasso = Lasso.of(axis(frame, Direction.X), axis(frame, Direction.Y), polygon);
        corners = List.copyOf(polygon);
        selection.update(new Clause(source, exempt, lasso));
    }

    /** In the units of the x axis. */
    public double pixelWidth(PlotFrame frame) {
        return frame.bins(Direction.X, pixelSize).formula().width();
    }

    /** Selects the pixels in view whose centres pass a test. Such a selection has no corners, and cannot be dragged. */
    public void setWhere(PlotFrame frame, Predicate<Lasso.Vertex> isInside) {
        corners = List.of();
        selection.update(
                new Clause(source, exempt, Lasso.where(axis(frame, Direction.X), axis(frame, Direction.Y), isInside)));
    }

    @Override
    public void adopt(Interactor earlier) {
        if (earlier instanceof LassoBrush brush && brush.fields.equals(fields)) {
            corners = brush.corners;
            brush.published().ifPresent(lasso -> selection.update(new Clause(source, exempt, lasso)));
        }
    }

    /** Its corners are stored for drawing, and its pixels, as row, first and end, for what it selects. */
    @Override
    public Map<String, Node> state() {
        return published()
                .map(lasso -> Map.of(
                        "lasso",
                        Nodes.of(new TreeMap<>(Map.of(
                                "x",
                                stored.apply(0).write(lasso.x().bins()),
                                "y",
                                stored.apply(1).write(lasso.y().bins()),
                                "corners",
                                corners.stream()
                                        .map(corner -> List.of(
                                                fields.get(0).notation().write(corner.x()),
                                                fields.get(1).notation().write(corner.y())))
                                        .toList(),
                                "runs",
                                lasso.runs().stream()
                                        .map(run -> List.of(run.row(), run.from(), run.to()))
                                        .toList())))))
                .orElse(Map.of());
    }

    @Override
    public void restore(Keys state) {
        state.get("lasso").map(Keys::new).ifPresent(lasso -> {
            Expr.Bin x = stored.apply(0).axis(lasso.require("x"));
            Expr.Bin y = stored.apply(1).axis(lasso.require("y"));
            corners = lasso.require("corners").list().stream()
                    .map(corner -> corner.list(2))
                    .map(corner -> new Lasso.Vertex(
                            fields.get(0).notation().parse(corner.get(0).text()),
                            fields.get(1).notation().parse(corner.get(1).text())))
                    .toList();
            List<Lasso.Run> runs = lasso.require("runs").list().stream()
                    .map(run -> run.list(3))
                    .map(run -> {
                        int from = (int) run.get(1).between(0, x.bins().count());
                        return new Lasso.Run(
                                (int) run.get(0).between(0, y.bins().count() - 1), from, (int)
                                        run.get(2).between(from, x.bins().count()));
                    })
                    .sorted(Comparator.comparingInt(Lasso.Run::row).thenComparingInt(Lasso.Run::from))
                    .toList();
            selection.update(new Clause(source, exempt, new Lasso(x, y, runs)));
        });
    }

    /** Whether there is a lasso, and it holds no pixel. */
    public boolean isEmpty() {
        return published().filter(lasso -> lasso.runs().isEmpty()).isPresent();
    }

    @Override
    public void activate(PlotFrame frame) {
        selection.activate(new Clause(
                source,
                exempt,
                List.of(Interval.whole(axis(frame, Direction.X)), Interval.whole(axis(frame, Direction.Y)))));
    }

    @Override
    public Gesture press(PlotFrame frame, Point2D point) {
        return holds(frame, point)
                ? new LassoDrag.Move(this, frame, point, onScreen(frame))
                : new LassoDrag.Draw(this, frame, point);
    }

    @Override
    public int cursorAt(PlotFrame frame, Point2D point) {
        return holds(frame, point) ? Cursor.MOVE_CURSOR : Cursor.CROSSHAIR_CURSOR;
    }

    @Override
    public void clear() {
        selection.clear(source);
    }

    @Override
    public void fieldChanged(Direction direction) {
        clear();
        fields = shown.get();
    }

    @Override
    public Optional<String> describe() {
        return published()
                .map(lasso -> "lasso on " + fields.get(0).label() + ", "
                        + fields.get(1).label());
    }

    @Override
    public void paint(Pen pen, PlotFrame frame, boolean isOnDark) {
        published().ifPresent(lasso -> {
            Color line = isOnDark ? Color.WHITE : Theme.LIGHT.ink();
            Path2D outline = corners.isEmpty() ? outlineOfPixels(frame, lasso) : outline(frame);
            pen.clipped(reach(frame, lasso), () -> {
                pen.fill(Theme.faded(line, 0.1), outline);
                pen.polyline(line, outline);
            });
        });
    }

    private boolean holds(PlotFrame frame, Point2D point) {
        return published()
                .filter(lasso -> !corners.isEmpty()
                        && reach(frame, lasso).contains(point)
                        && outline(frame).contains(point))
                .isPresent();
    }

    /** What was in view when the lasso was set. It selects nothing beyond that. */
    private static Rectangle2D reach(PlotFrame frame, Lasso lasso) {
        Rectangle2D box = new Rectangle2D.Double();
        box.setFrameFromDiagonal(
                frame.x().toPixelWithin(lasso.x().bins().lo()),
                frame.y().toPixelWithin(lasso.y().bins().lo()),
                frame.x().toPixelWithin(lasso.x().bins().hi()),
                frame.y().toPixelWithin(lasso.y().bins().hi()));
        return box;
    }

    private Path2D outline(PlotFrame frame) {
        List<Point2D> points = onScreen(frame);
        Path2D outline = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        outline.moveTo(points.get(0).getX(), points.get(0).getY());
        points.stream().skip(1).forEach(point -> outline.lineTo(point.getX(), point.getY()));
        outline.closePath();
        return outline;
    }

    private static Path2D outlineOfPixels(PlotFrame frame, Lasso lasso) {
        Path2D rows = new Path2D.Double();
        for (Lasso.Run run : lasso.runs()) {
            Rectangle2D box = new Rectangle2D.Double();
            // On whole pixels, so that neighbours join exactly.
            box.setFrameFromDiagonal(
                    Math.rint(frame.x().toPixel(lasso.x().bins().edge(run.from()))),
                    Math.rint(frame.y().toPixel(lasso.y().bins().edge(run.row()))),
                    Math.rint(frame.x().toPixel(lasso.x().bins().edge(run.to()))),
                    Math.rint(frame.y().toPixel(lasso.y().bins().edge(run.row() + 1))));
            rows.append(box, false);
        }
        return new Path2D.Double(new Area(rows));
    }

    private List<Point2D> onScreen(PlotFrame frame) {
        return corners.stream()
                .<Point2D>map(corner -> new Point2D.Double(
                        frame.x().toPixel(corner.x()), frame.y().toPixel(corner.y())))
                .toList();
    }

    private Expr.Bin axis(PlotFrame frame, Direction direction) {
        return Sql.bin(fields.get(direction.pick(0, 1)).value(), frame.bins(direction, pixelSize));
    }

    private Optional<Lasso> published() {
        return selection
                .clauses()
                .from(source)
                .map(Clause::condition)
                .filter(Lasso.class::isInstance)
                .map(Lasso.class::cast);
    }
}
