package smalti.viewer.mark;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import smalti.engine.coordinator.Scope;
import smalti.engine.db.Batch;
import smalti.engine.scan.BinCounts;
import smalti.engine.selection.Identity;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Sql;
import smalti.glrender.color.ColorMap;
import smalti.glrender.layer.Layer;
import smalti.tiles.grid.CellBox;
import smalti.tiles.grid.Level;
import smalti.tiles.grid.Viewport;
import smalti.tiles.points.Measure;
import smalti.tiles.points.PointRaster;
import smalti.tiles.points.PointTiles;
import smalti.tiles.pyramid.Coverage;
import smalti.tiles.pyramid.Preparation;
import smalti.tiles.pyramid.Sheet;
import smalti.tiles.pyramid.TileFeed;
import smalti.viewer.axis.Figures;
import smalti.viewer.channel.MarkContext;
import smalti.viewer.plot.ColorKey;
import smalti.viewer.plot.Encoding;
import smalti.viewer.plot.Field;
import smalti.viewer.plot.Look;
import smalti.viewer.plot.Mark;
import smalti.viewer.plot.MarkStatus;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.spec.Aesthetic;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Keys;
import smalti.viewer.supply.Supply;

/**
 * Mosaic's {@code raster} and {@code rasterTile} over a table: an aggregate of the rows in each cell, as a colour.
 *
 * <p>Its cells come two ways. When the filter changes, the coordinator answers with one <em>sheet</em> of all the cells
 * in view, from a cube if it can. When the view moves off the sheet, tiles are read under that same filter.
 * Its fields belong to the UI thread. Answers reach it only through the {@link Supply} and the feed.
 */
final class RasterMark implements Mark {
    /** A smaller table is scanned about as fast as a sorted copy of it. */
    private static final long LEAST_ROWS_TO_PREPARE = 4_000_000;

    private record Answer(PointTiles tiles, Sheet sheet, long leftOut) {}

    /** At home the sheet is always asked for, since only it can count the rows that lie outside. */
    private record SheetQuestion(
            MarkContext context, CountBuffers buffers, PointRaster raster, Level level, CellBox box, boolean isHome)
            implements Supply.Question<Answer> {
        @Override
        public Query query(Expr filter) {
            // A long-form table's home is a glimpse of a long recording, and must not cost a pass over all of it.
            return isHome && !raster.y().isWhole()
                    ? raster.queryCountingLeftOut(level, box, filter)
                    : raster.query(level, box, filter);
        }

        @Override
        public Answer read(Batch answer, Scope scope) {
            PointRaster.Answer cells = raster.read(level, box, answer);
            return new Answer(tiles(scope), Sheet.of(cells.patch()), cells.leftOut());
        }

        @Override
        public Optional<Answer> read(BinCounts counts, Scope scope) {
            return Optional.of(new Answer(tiles(scope), buffers.sheet(level, box, counts), counts.outside()));
        }

        private PointTiles tiles(Scope scope) {
            return new PointTiles(context.engine(), context.table(), raster, scope);
        }

        @Override
        public boolean takesOver() {
            return !isHome;
        }
    }

    private final MarkContext context;
    private final RasterOptions options;
    private final Encoding x;
    private final Encoding y;
    private final TileFeed feed;
    private final Supply<Answer> supply;
    private final CountBuffers buffers = new CountBuffers();
    private final FittedColors colors;
    private Optional<ColorKey> key = Optional.empty();
    private boolean isHome = true;

    RasterMark(Keys keys, MarkContext context) {
        this.context = context;
        this.options = new RasterOptions(keys, context);
        this.colors = new FittedColors(
                isCount(), context.plot().scale(Aesthetic.COLOR).isFixed());
        this.x = options.encoding(Direction.X);
        this.y = options.encoding(Direction.Y);
        this.feed = context.wiring().feed();
        this.supply = context.wiring().filtered();
        supply.onData((answer, isWhole) -> feed.setSource(answer.tiles(), Optional.of(answer.sheet())));
    }

    @Override
    public Optional<Identity> client() {
        return Optional.of(supply.identity());
    }

    @Override
    public Optional<Encoding> encoding(Direction direction, Look look) {
        return Optional.of(direction.pick(x, y));
    }

    @Override
    public Optional<Field> field(String channel) {
        return channel.equals("x") ? x.field() : channel.equals("y") ? y.field() : Optional.empty();
    }

    @Override
    public void request(PlotFrame frame) {
        PointRaster raster = options.cutFor(frame.anchor());
        Viewport view = frame.viewport();
        Level level = view.level(raster.x(), raster.y());
        CellBox cells = view.region().cells(raster.x(), raster.y(), level);
        isHome = frame.motion() == PlotFrame.Motion.HOME;
        feed.setViewport(view, isHome ? TileFeed.Appetite.NONE : TileFeed.Appetite.AHEAD);
        // Beyond the lattice nothing is in view, but the filter must still be followed.
        supply.ask(
                cells.isEmpty()
                        ? new SheetQuestion(context, buffers, raster, Level.BASE, new CellBox(0, 0, 1, 1), false)
                        : new SheetQuestion(context, buffers, raster, level, cells, isHome));
        if (!isHome && context.table().rows() >= LEAST_ROWS_TO_PREPARE) {
            feed.prepare();
        }
    }

    @Override
    public Optional<Preparation> preparation(PlotFrame frame) {
        Scope all = new Scope(
                Sql.TRUE,
                context.engine()
                        .catalog()
                        .fingerprint(new Relation.Named(context.table().name())));
        return new PointTiles(context.engine(), context.table(), options.cutFor(frame.anchor()), all).preparation();
    }

    @Override
    public MarkStatus status() {
        return TileDrawing.trouble(coverage()).orElseGet(() -> supply.status(answer -> isHome ? answer.leftOut() : 0));
    }

    @Override
    public List<Layer> layers(PlotFrame frame, Look look, double scale) {
        List<Layer> layers = coverage()
                .map(here -> TileDrawing.layers(
                        here, frame, look, scale, colors.update(here, look, frame.motion() == PlotFrame.Motion.MOVING)))
                .orElse(List.of());
        ColorMap shown = colors.current()
                .filter(unused -> supply.data().isPresent())
                .orElseGet(() -> look.colorsFor(List.of(), isCount()));
        key = Optional.of(new ColorKey(shown, options.label(), isCount()));
        return layers;
    }

    @Override
    public boolean hasOwnColors() {
        return true;
    }

    @Override
    public Optional<ColorKey> colors() {
        return key;
    }

    @Override
    public Optional<String> read(PlotFrame frame, Point2D point) {
        return coverage()
                .filter(here -> TileDrawing.isKnown(here, frame, point))
                .map(here -> {
                    double value = TileDrawing.valueNear(here, frame, point);
                    if (isCount()) {
                        return Figures.rows(Double.isNaN(value) ? 0 : (long) value);
                    }
                    return Double.isNaN(value) ? "no data" : options.label() + " " + Figures.significant(value);
                });
    }

    @Override
    public void writeValues(ValueSink sink) {
        Coverage here = coverage().orElseThrow();
        TileDrawing.writeHeader(sink);
        here.stitch()
                .ifPresent(
                        patch -> LongStream.range(patch.box().row(), patch.box().endRow())
                                .forEach(row -> TileDrawing.writeRow(sink, here.source(), patch, row)));
    }

    private boolean isCount() {
        return options.measure().equals(Measure.COUNT);
    }

    /** Nothing once the sheet has failed: tiles under the filter before would mislead. */
    private Optional<Coverage> coverage() {
        return supply.data().flatMap(unused -> feed.coverage());
    }
}
