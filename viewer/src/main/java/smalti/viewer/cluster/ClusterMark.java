package smalti.viewer.cluster;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smalti.engine.coordinator.Scope;
import smalti.engine.db.Batch;
import smalti.engine.db.ColumnInfo;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.selection.Identity;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.tiles.cluster.Cluster;
import smalti.tiles.cluster.ClusterLayout;
import smalti.tiles.cluster.ClusterPlan;
import smalti.tiles.cluster.ClusterTiles;
import smalti.tiles.cluster.Member;
import smalti.tiles.grid.Patch;
import smalti.tiles.pyramid.Coverage;
import smalti.tiles.pyramid.Preparation;
import smalti.tiles.pyramid.TileFeed;
import smalti.viewer.axis.Bands;
import smalti.viewer.axis.Category;
import smalti.viewer.axis.Figures;
import smalti.viewer.axis.Notation;
import smalti.viewer.channel.MarkContext;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Theme;
import smalti.viewer.plot.Datum;
import smalti.viewer.plot.Encoding;
import smalti.viewer.plot.Field;
import smalti.viewer.plot.Look;
import smalti.viewer.plot.Mark;
import smalti.viewer.plot.MarkStatus;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Keys;
import smalti.viewer.supply.Supply;
import smalti.viewer.supply.Wiring;

/**
 * The mark {@code clusters}. The coordinator only tells it of each new filter, for which it has the rows laid out anew, and its
 * objects come as tiles. Owned by the UI thread.
 */
public final class ClusterMark implements Mark {
    /** Far beyond the home view, all of level 0 may be in sight. */
    private static final int MOST_DRAWN = 50_000;

    /** Any answer will do, and a count is the quickest. */
    private record Question(Query rows, ClusterPlan plan) implements Supply.Question<Asked> {
        @Override
        public Query query(Expr filter) {
            return rows.select("count", Sql.count()).where(filter);
        }

        @Override
        public Asked read(Batch answer, Scope scope) {
            return new Asked(plan, scope);
        }
    }

    private record Asked(ClusterPlan plan, Scope scope) {}

    /** The objects of the last picture that was whole, with the most important last. */
    private record Shown(ClusterLayout layout, List<Patch> patches, List<Dresser.Dressed> objects) {}

    private final MarkContext context;
    private final ClusterOptions options;
    private final Dresser dresser;
    private final TileFeed feed;
    private final Supply<Asked> supply;

    /** Set on the coordinator's thread. */
    private volatile Optional<ClusterLayout> layout = Optional.empty();

    private Optional<Shown> shown = Optional.empty();
    private Optional<PlotFrame> requested = Optional.empty();

    public ClusterMark(Keys keys, MarkContext context) {
        this.context = context;
        this.options = new ClusterOptions(keys, context);
        this.dresser = new Dresser(
                context.table().files().stream()
                        .findFirst()
                        .orElse(Path.of("rows"))
                        .toAbsolutePath()
                        .resolveSibling("."),
                options.size);
        this.feed = context.wiring().feed();
        this.supply = context.wiring().filtered();
        supply.onData((asked, isWhole) -> {
            if (layout.filter(now -> asked.equals(new Asked(now.plan(), now.scope())))
                    .isEmpty()) {
                ClusterLayout next = layoutFor(asked);
                layout = Optional.of(next);
                feed.setSource(new ClusterTiles<>(next, dresser), Optional.empty());
                feed.prepare();
                context.wiring().errands().keep(feed, next::close);
            }
        });
    }

    @Override
    public Optional<Identity> client() {
        return Optional.of(supply.identity());
    }

    @Override
    public Optional<Encoding> encoding(Direction direction, Look look) {
        return Optional.of(options.encoding(direction));
    }

    @Override
    public Optional<Field> field(String channel) {
        return channel.matches("[xy]")
                ? Optional.of(options.field(channel.equals("x") ? Direction.X : Direction.Y))
                : Optional.empty();
    }

    @Override
    public void request(PlotFrame frame) {
        Lens lens = lens(frame);
        requested = Optional.of(frame);
        feed.setViewport(lens.viewport(), TileFeed.Appetite.AHEAD);
        supply.ask(new Question(context.rows(), lens.plan()));
    }

    @Override
    public Optional<Preparation> preparation(PlotFrame frame) {
        return Optional.of(layoutFor(new Asked(
                lens(frame).plan(),
                new Scope(
                        Sql.TRUE,
                        context.engine().catalog().fingerprint(context.rows().from())))));
    }

    @Override
    public MarkStatus status() {
        Optional<Coverage> coverage = layout.flatMap(unused -> feed.coverage());
        return supply.failure()
                .or(() -> coverage.flatMap(Coverage::failure))
                .<MarkStatus>map(MarkStatus.Failed::new)
                .or(() -> layout.map(now -> now.isOpen()
                        ? new MarkStatus.Ready(now.leftOut())
                        : new MarkStatus.Preview("Laying out the objects…")))
                .orElseGet(MarkStatus.Loading::new);
    }

    @Override
    public void paint(Pen pen, PlotFrame frame, Look look) {
        Lens lens = lens(frame);
        List<ClusterRenderer.Item> items = objects().stream()
                .map(object -> new ClusterRenderer.Item(
                        lens.boxOf(object.cluster().object()),
                        object.cluster().count(),
                        Math.max(0, lens.level() - object.cluster().object().level()),
                        object.text(),
                        object.image()))
                .toList();
        // Those of the filter before are only a reminder.
        Color color = Theme.faded(look.theme().adapted(options.color), isCurrent() ? 1 : 0.3);
        ClusterRenderer.Scene scene = new ClusterRenderer.Scene(items, frame.inner(), lens.spacing(), color);
        if (!(status() instanceof MarkStatus.Failed)) {
            pen.clipped(
                    frame.motion() == PlotFrame.Motion.HOME && !context.plot().clips() ? frame.bounds() : frame.inner(),
                    () -> options.renderers.forEach(renderer -> renderer.paint(pen, scene)));
        }
    }

    @Override
    public Optional<Datum> at(PlotFrame frame, Point2D point) {
        return clusterAt(frame, point)
                .map(Cluster::object)
                .map(object -> channel -> new Category(
                        field(channel).orElseThrow().notation().write(channel.equals("x") ? object.x() : object.y())));
    }

    @Override
    public Optional<String> read(PlotFrame frame, Point2D point) {
        return clusterAt(frame, point).map(cluster -> "cluster of " + Figures.rows(cluster.count()));
    }

    /** Each object in view with its count and its row, the most important first. */
    @Override
    public void writeValues(ValueSink sink) {
        List<Cluster> clusters = requested.stream()
                .flatMap(this::inView)
                .sorted(Comparator.comparing(Cluster::object, Member.RANK))
                .toList();
        RowFinder finder = finder().orElseThrow();
        Map<RowFinder.Position, List<RowFinder.Row>> rows = finder.at(
                clusters.stream()
                        .map(cluster -> RowFinder.Position.of(cluster.object()))
                        .toList(),
                1,
                new WorkHandle());
        List<RowFinder.Row> own = clusters.stream()
                .map(cluster -> Objects.requireNonNull(rows.get(RowFinder.Position.of(cluster.object()))).stream()
                        .findFirst()
                        .orElseThrow(() -> new SmaltiException("the data changed while it was being read")))
                .toList();
        write(sink, own, row -> clusters.get(row).count());
    }

    /** {@code counts} says how many rows each stands for. */
    void write(ValueSink sink, List<RowFinder.Row> rows, IntUnaryOperator counts) {
        List<Bands> cells = IntStream.range(0, context.table().columns().size())
                .mapToObj(column -> new Bands(
                        rows.stream().map(row -> row.cells().get(column)).toList(), false))
                .toList();
        sink.header(
                Stream.concat(
                                Stream.of("x", "y", "count"),
                                context.table().columns().stream().map(ColumnInfo::name))
                        .toList(),
                Stream.<Notation>concat(
                                Stream.of(
                                        options.field(Direction.X).notation(),
                                        options.field(Direction.Y).notation(),
                                        Notation.plain()),
                                cells.stream())
                        .toList());
        for (int index = 0; index < rows.size(); index++) {
            RowFinder.Row row = rows.get(index);
            sink.row(DoubleStream.concat(
                            DoubleStream.of(row.position().x(), row.position().y(), counts.applyAsInt(index)),
                            IntStream.range(0, cells.size())
                                    .mapToDouble(column -> cells.get(column)
                                            .indexOf(row.cells().get(column))))
                    .toArray());
        }
    }

    ClusterOptions options() {
        return options;
    }

    Wiring wiring() {
        return context.wiring();
    }

    Optional<ClusterLayout> layout() {
        return layout;
    }

    /** Under the present filter. Empty until that is known. */
    Optional<RowFinder> finder() {
        return layout.map(now -> finder(now.plan(), now.scope().filter()));
    }

    RowFinder finder(ClusterPlan plan, Expr filter) {
        return new RowFinder(context.engine(), context.table(), plan, filter);
    }

    Lens lens(PlotFrame frame) {
        return new Lens(frame, options.plan(frame.anchor()), options);
    }

    /** The nearest whose box holds the point. */
    Optional<Cluster> clusterAt(PlotFrame frame, Point2D point) {
        Lens lens = lens(frame);
        return inView(frame)
                .filter(cluster -> lens.boxOf(cluster.object()).contains(point))
                .min(Comparator.comparingDouble(
                        cluster -> lens.pixelOf(cluster.object()).distance(point)));
    }

    private Stream<Cluster> inView(PlotFrame frame) {
        Lens lens = lens(frame);
        return objects().stream()
                .filter(unused -> isCurrent())
                .map(Dresser.Dressed::cluster)
                .filter(cluster -> lens.isInView(cluster.object()));
    }

    private boolean isCurrent() {
        return shown.map(Shown::layout).equals(layout);
    }

    /** Until all of a view's tiles are here, the last whole picture moves with it. */
    private List<Dresser.Dressed> objects() {
        feed.coverage()
                .filter(here -> here.isComplete()
                        && !here.hasPreviews()
                        && shown.filter(before -> before.patches().equals(here.patches()))
                                .isEmpty())
                .ifPresent(here -> shown = Optional.of(new Shown(
                        ((ClusterTiles<?>) here.source()).layout(),
                        here.patches(),
                        here.patches().stream()
                                .flatMap(patch -> ClusterTiles.in(patch, Dresser.Dressed.class))
                                .sorted(Comparator.comparing(
                                        object -> object.cluster().object(), Member.RANK))
                                .limit(MOST_DRAWN)
                                .sorted(Comparator.comparing(
                                        object -> object.cluster().object(), Member.RANK.reversed()))
                                .toList())));
        return shown.map(Shown::objects).orElse(List.of());
    }

    private ClusterLayout layoutFor(Asked asked) {
        return new ClusterLayout(context.engine(), context.table(), asked.plan(), asked.scope());
    }
}
