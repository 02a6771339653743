package smalti.viewer.cluster;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.geom.Point2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.selection.Clause;
import smalti.engine.selection.Formula;
import smalti.engine.selection.Identity;
import smalti.engine.sql.Sql;
import smalti.tiles.cluster.ClusterLayout;
import smalti.tiles.cluster.ClusterPlan;
import smalti.tiles.grid.Region;
import smalti.viewer.axis.Category;
import smalti.viewer.axis.Figures;
import smalti.viewer.axis.Notation;
import smalti.viewer.glyph.Tip;
import smalti.viewer.interactor.InteractorContext;
import smalti.viewer.interactor.Link;
import smalti.viewer.paint.Pen;
import smalti.viewer.plot.Field;
import smalti.viewer.plot.Interactor;
import smalti.viewer.plot.Mark;
import smalti.viewer.plot.Plot;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.Nodes;
import smalti.viewer.spec.Params;
import smalti.viewer.supply.Wiring;

/**
 * A click on an object shows its row and selects it. Further clicks go through the other rows at the same position, and then
 * let go. Owned by the UI thread, and an errand reads the rows and publishes.
 */
public final class ObjectPick implements Interactor {
    private static final String KEY = "object";
    private static final double LINE_HEIGHT = 14;

    /** A row that was searched for: where it is, which of those there, and the level on which that is first an object. */
    public static final class Found {
        private final Spot spot;
        private final int level;

        private Found(Spot spot, int level) {
            this.spot = spot;
            this.level = level;
        }
    }

    /** Which of the rows at a position, from 0. */
    private record Spot(RowFinder.Position position, int index) {}

    private record Picked(Spot spot, List<Field> fields, List<RowFinder.Row> rows, Optional<String> failure) {}

    private final Plot plot;
    private final Supplier<ClusterMark> mark;
    private final Link link;
    private final Identity source;
    private volatile Optional<Picked> picked = Optional.empty();

    private ObjectPick(Plot plot, Supplier<ClusterMark> mark, Link link) {
        this.plot = plot;
        this.mark = mark;
        this.link = link;
        this.source = new Identity(plot.spec().name());
    }

    /** Gives a plot this, and what tells of the cluster under the pointer. */
    public static void install(InteractorContext context, Link link) {
        Supplier<ClusterMark> mark = () -> context.mark()
                .flatMap(own -> own.as(ClusterMark.class))
                .orElseThrow(
                        () -> new SmaltiException("this comes with the mark clusters, and needs no entry of its own"));
        mark.get()
                .finder(mark.get().lens(context.plot().frame()).plan(), Sql.TRUE)
                .fields()
                .forEach(field -> link.filtered().forEach(field::requireIn));
        ObjectPick pick = new ObjectPick(context.plot(), mark, link);
        context.plot()
                .add(new ClusterHover(
                        mark,
                        cluster -> pick.heldAt(RowFinder.Position.of(cluster.object()))
                                .isPresent()));
        context.plot().add(pick);
    }

    @Override
    public boolean takesPresses() {
        return false;
    }

    @Override
    public Optional<Runnable> clickAt(PlotFrame frame, Point2D point) {
        return mark.get()
                .clusterAt(frame, point)
                .map(cluster -> RowFinder.Position.of(cluster.object()))
                .map(position -> () -> {
                    Optional<Picked> before = heldAt(position);
                    int next = before.map(now -> now.spot().index() + 1).orElse(0);
                    if (before.filter(now -> next >= now.rows().size()).isPresent()) {
                        clear();
                    } else {
                        pick(new Spot(position, next));
                    }
                });
    }

    /** Looks for a row by a name or an id, or throws. It waits for the table, so it is not for the Swing thread. */
    public Found find(String name, ClusterMark own, WorkHandle handle) {
        ClusterLayout layout = own.layout().orElseThrow(() -> new SmaltiException("the objects are not there yet"));
        RowFinder finder = own.finder(layout.plan(), layout.scope().filter());
        RowFinder.Row row = finder.named(name, handle)
                .orElseThrow(() -> new SmaltiException(
                        "no object " + (layout.scope().filter().equals(Sql.TRUE) ? "" : "that passes the filter ")
                                + "is called \"" + name + "\""));
        double u = layout.plan().x().place(row.position().x());
        double v = layout.plan().y().place(row.position().y());
        int level =
                layout.within(ClusterPlan.DEEPEST, new Region(u, Math.nextUp(u), v, Math.nextUp(v)), handle).stream()
                        .mapToInt(cluster -> cluster.object().level())
                        .findFirst()
                        .orElse(layout.deepest(handle));
        return new Found(
                new Spot(
                        row.position(),
                        Math.max(
                                0,
                                finder.at(List.of(row.position()), RowFinder.MOST_AT_ONE_PLACE, handle)
                                        .getOrDefault(row.position(), List.of())
                                        .indexOf(row))),
                level);
    }

    public ClusterMark mark() {
        return mark.get();
    }

    /** Picks the row, and gives the view that has it in the middle. The caller takes the plot there. */
    public Map<Direction, Extent> visit(Found found) {
        Lens lens = mark.get().lens(plot.frame());
        int level = Math.max(1, found.level);
        pick(found.spot);
        return Map.of(
                Direction.X,
                lens.about(Direction.X, found.spot.position().x(), level),
                Direction.Y,
                lens.about(Direction.Y, found.spot.position().y(), level));
    }

    /** The rows at the picked object's position, as {@code values} has objects. */
    public void writeMembers(Mark.ValueSink sink) {
        RowFinder.Position position = held().orElseThrow(() -> new SmaltiException("no object is picked"))
                .spot()
                .position();
        mark.get()
                .write(
                        sink,
                        mark.get()
                                .finder()
                                .orElseThrow()
                                .at(List.of(position), Integer.MAX_VALUE, new WorkHandle())
                                .getOrDefault(position, List.of()),
                        row -> 1);
    }

    /** After any pick that is still being read. */
    @Override
    public void clear() {
        Wiring wiring = mark.get().wiring();
        wiring.errands().run(this, handle -> {
            picked = Optional.empty();
            link.clear(source);
            wiring.changed();
        });
    }

    @Override
    public void adopt(Interactor earlier) {
        if (earlier instanceof ObjectPick before
                && Stream.of("x", "y")
                        .allMatch(axis -> before.mark().field(axis).equals(mark().field(axis)))) {
            before.held().ifPresent(now -> pick(now.spot()));
        }
    }

    @Override
    public Map<String, Node> state() {
        return held().map(Picked::spot)
                .map(spot -> Map.of(
                        KEY,
                        Nodes.of(List.of(
                                notation(Direction.X).write(spot.position().x()),
                                notation(Direction.Y).write(spot.position().y()),
                                spot.index()))))
                .orElse(Map.of());
    }

    @Override
    public void restore(Keys state) {
        state.get(KEY)
                .map(node -> node.list(3))
                .ifPresent(parts -> pick(new Spot(
                        new RowFinder.Position(
                                notation(Direction.X).parse(parts.get(0).text()),
                                notation(Direction.Y).parse(parts.get(1).text())),
                        (int) parts.get(2).between(0, RowFinder.MOST_AT_ONE_PLACE))));
    }

    @Override
    public Optional<String> describe() {
        return held().map(now -> "the object at "
                + notation(Direction.X).describe(now.spot().position().x()) + ", "
                + notation(Direction.Y).describe(now.spot().position().y()));
    }

    @Override
    public void paint(Pen pen, PlotFrame frame, boolean isOnDark) {
        held().ifPresent(now -> {
            Point2D point = new Point2D.Double(
                    frame.x().toPixel(now.spot().position().x()),
                    frame.y().toPixel(now.spot().position().y()));
            if (frame.bounds().contains(point)) {
                Dimension box = mark.get().options().size;
                pen.stroke(
                        isOnDark ? Color.WHITE : pen.theme().ink(),
                        new RoundRectangle2D.Double(
                                point.getX() - box.width / 2.0,
                                point.getY() - box.height / 2.0,
                                box.width,
                                box.height,
                                10,
                                10),
                        new BasicStroke(1.5f));
                Tip.paint(
                        pen,
                        frame.bounds(),
                        point,
                        box.width / 2.0,
                        lines(now, (int) (frame.bounds().height / LINE_HEIGHT) - 2));
            }
        });
    }

    private void pick(Spot spot) {
        ClusterMark own = mark.get();
        RowFinder finder =
                own.finder().orElseGet(() -> own.finder(own.lens(plot.frame()).plan(), Sql.TRUE));
        Set<Identity> exempt =
                plot.marks().stream().flatMap(each -> each.client().stream()).collect(Collectors.toSet());
        own.wiring().errands().run(this, handle -> {
            try {
                List<Field> fields = finder.fields();
                List<RowFinder.Row> rows = finder.at(List.of(spot.position()), RowFinder.MOST_AT_ONE_PLACE, handle)
                        .getOrDefault(spot.position(), List.of());
                if (spot.index() < rows.size()) {
                    List<Category> cells = rows.get(spot.index()).cells();
                    picked = Optional.of(new Picked(spot, fields, rows, Optional.empty()));
                    // Nothing could be gained by pre-aggregating along all columns.
                    link.publish(
                            new Clause(
                                    source,
                                    exempt,
                                    new Formula(Sql.and(IntStream.range(0, cells.size())
                                            .mapToObj(
                                                    column -> fields.get(column).holds(cells.get(column)))
                                            .toList()))),
                            () -> Params.list(IntStream.range(0, cells.size())
                                    .mapToObj(column -> fields.get(column).valueOf(cells.get(column)))
                                    .toList()));
                }
            } catch (SmaltiException failure) {
                picked = Optional.of(
                        new Picked(spot, List.of(), List.of(), Optional.of(SmaltiException.describe(failure))));
            }
            own.wiring().changed();
        });
    }

    /** Under a single selection another clause may have displaced its own. */
    private Optional<Picked> held() {
        return picked.filter(now -> now.failure().isPresent()
                || link.selection().clauses().from(source).isPresent());
    }

    private Optional<Picked> heldAt(RowFinder.Position position) {
        return held().filter(now -> now.spot().position().equals(position));
    }

    private Notation notation(Direction direction) {
        return mark.get().options().field(direction).notation();
    }

    private static List<Map.Entry<String, String>> lines(Picked now, int most) {
        List<Map.Entry<String, String>> lines = new ArrayList<>();
        now.failure().ifPresent(message -> lines.add(Map.entry("", message)));
        if (now.rows().size() > 1) {
            lines.add(Map.entry(
                    "",
                    "Row " + (now.spot().index() + 1) + " of "
                            + Figures.count(now.rows().size())
                            + (now.rows().size() < RowFinder.MOST_AT_ONE_PLACE ? "" : " or more")
                            + " here. A click shows the next"));
        }
        for (int column = 0; column < now.fields().size(); column++) {
            if (lines.size() >= most - 1 && column < now.fields().size() - 1) {
                lines.add(Map.entry("", "and " + (now.fields().size() - column) + " more columns"));
                break;
            }
            lines.add(Map.entry(
                    now.fields().get(column).label(),
                    now.rows()
                            .get(now.spot().index())
                            .cells()
                            .get(column)
                            .label()
                            .replaceAll("\\R", " ")));
        }
        return lines;
    }
}
