package smalti.viewer.mark;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import smalti.engine.db.WorkHandle;
import smalti.engine.selection.Identity;
import smalti.glrender.color.ColorMap;
import smalti.glrender.color.ColorScaleType;
import smalti.glrender.layer.Layer;
import smalti.tiles.array.ArrayTiles;
import smalti.tiles.array.Conditioning;
import smalti.tiles.array.Recording;
import smalti.tiles.array.ValueRange;
import smalti.tiles.grid.CellAxis;
import smalti.tiles.grid.CellBox;
import smalti.tiles.grid.Grid;
import smalti.tiles.grid.Level;
import smalti.tiles.grid.Patch;
import smalti.tiles.pyramid.Coverage;
import smalti.tiles.pyramid.Preparation;
import smalti.tiles.pyramid.TileFeed;
import smalti.tiles.pyramid.TileSource;
import smalti.viewer.axis.Figures;
import smalti.viewer.paint.Pen;
import smalti.viewer.plot.ColorKey;
import smalti.viewer.plot.Encoding;
import smalti.viewer.plot.Look;
import smalti.viewer.plot.Mark;
import smalti.viewer.plot.MarkStatus;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.plot.Roaming;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;

/** A raster read straight from a recording or an image. Filters change the picture, and never the printed values. */
final class ArrayMark implements Mark {
    /** A recording with more values opens on its first second, which needs no pyramid. */
    private static final long MOST_VALUES_AT_FIRST = 1L << 28;

    private static final double LEAST_SAMPLES_IN_VIEW = 4;

    private record Colouring(Look look, int level, ColorKey key) {}

    private final ArrayContext context;
    private final Optional<Recording> recording;
    private final TileFeed feed;
    private final ValueRange typical;
    private @Nullable Conditioning shown;
    private @Nullable Colouring colouring;

    ArrayMark(ArrayContext context) {
        this.context = context;
        this.recording = context.array() instanceof Recording channels ? Optional.of(channels) : Optional.empty();
        this.feed = context.tiles().connect(context.plot().name(), context.onChange());
        this.typical = conditioned().typicalRange(context.loading());
    }

    @Override
    public Optional<Identity> client() {
        return Optional.empty();
    }

    @Override
    public Optional<Encoding> encoding(Direction direction, Look look) {
        TileSource source = context.array().tiles();
        CellAxis axis = direction.pick(source.x(), source.y());
        Extent all = new Extent(0, axis.limit());
        Optional<Extent> domain = context.plot().axis(direction).domain();
        boolean isTime = recording.isPresent() && direction == Direction.X;
        boolean isLong = isTime
                && domain.isEmpty()
                && context.array().width() * context.array().height() > MOST_VALUES_AT_FIRST;
        Roaming roaming = new Roaming(
                all.union(domain.orElse(all)),
                axis.edge(0, 1) * LEAST_SAMPLES_IN_VIEW,
                isLong ? Optional.of(new Extent(0, Math.min(1, all.hi()))) : Optional.empty(),
                isTime || recording.isEmpty());
        String label = recording.isEmpty()
                ? direction.pick("column", "row")
                : direction.pick("time (s)", isByDepth() ? "channel, ranked by depth" : "channel");
        return Optional.of(new Encoding(label, Optional.empty(), domain.orElse(all), !isTime, Optional.of(roaming)));
    }

    @Override
    public boolean keepsAspect() {
        double ratio = (double) context.array().width() / context.array().height();
        // A thin strip is more use stretched.
        return recording.isEmpty() && ratio < 4 && ratio > 0.25;
    }

    @Override
    public void request(PlotFrame frame) {
        feed.setViewport(frame.viewport(), TileFeed.Appetite.AHEAD);
        if (!context.conditioning().get().equals(shown)) {
            shown = context.conditioning().get();
            feed.setSource(conditioned(), Optional.empty());
            feed.prepare();
        }
    }

    @Override
    public Optional<Preparation> preparation(PlotFrame frame) {
        return conditioned().preparation();
    }

    @Override
    public MarkStatus status() {
        Optional<Coverage> coverage = feed.coverage();
        return TileDrawing.trouble(coverage)
                .or(() -> coverage.map(here -> here.hasPreviews()
                        ? new MarkStatus.Preview("Preview: brief events may be missing")
                        : new MarkStatus.Ready(0)))
                .orElseGet(MarkStatus.Loading::new);
    }

    @Override
    public List<Layer> layers(PlotFrame frame, Look look, double scale) {
        return feed.coverage()
                .map(here -> {
                    ColorMap colors = keyFor(look, here.level().x()).colors();
                    return TileDrawing.layers(here, frame, look, scale, patch -> colors);
                })
                .orElse(List.of());
    }

    @Override
    public boolean followsPointer() {
        return recording.isPresent() && context.plot().y().isShown();
    }

    @Override
    public void paintHover(Pen pen, PlotFrame frame, Point2D pointer) {
        feed.coverage()
                .filter(here -> followsPointer() && TileDrawing.isKnown(here, frame, pointer))
                .ifPresent(here -> {
                    long row = TileDrawing.rowAt(here, frame, pointer.getY());
                    pen.clipped(
                            frame.inner(),
                            () -> new Trace(pen, frame, here, row).paint("Channel " + channelAt(row), unit()));
                });
    }

    @Override
    public boolean hasOwnColors() {
        return true;
    }

    @Override
    public Optional<ColorKey> colors() {
        return Optional.ofNullable(colouring).map(Colouring::key);
    }

    @Override
    public Optional<String> read(PlotFrame frame, Point2D point) {
        return feed.coverage()
                .filter(here -> TileDrawing.isKnown(here, frame, point))
                .map(here -> {
                    long row = (long) Math.floor(frame.y().toValue(point.getY()));
                    double value = here.at(
                            TileDrawing.columnAt(here, frame, point.getX()),
                            TileDrawing.rowAt(here, frame, point.getY()));
                    String amount =
                            Double.isNaN(value) ? "no data" : (Figures.significant(value) + " " + unit()).strip();
                    return String.join(
                            Figures.SEPARATOR,
                            recording.isPresent()
                                    ? frame.x().describe(point.getX()) + " s"
                                    : "column " + (long) frame.x().toValue(point.getX()),
                            recording.isPresent() ? "channel " + channelAt(row) : "row " + row,
                            (here.hasPreviews() ? "about " : here.level().equals(Level.BASE) ? "" : "peak ") + amount);
                });
    }

    @Override
    public void writeValues(ValueSink sink) {
        Coverage here = feed.coverage().orElseThrow();
        CellBox cells = here.cells();
        TileDrawing.writeHeader(sink);
        if (cells.isEmpty()) {
            return;
        }
        TileSource raw = context.array().tiles();
        CellBox box = isByDepth()
                ? new CellBox(
                        cells.column(), 0, cells.columns(), context.array().height())
                : cells;
        Patch patch = new Patch(
                here.level(), box, raw.read(here.level(), box, new WorkHandle()).grid());
        LongStream.range(cells.row(), cells.endRow())
                .map(this::channelAt)
                .sorted()
                .forEach(row -> TileDrawing.writeRow(sink, raw, patch, row));
    }

    /** The scale does not follow the view, so that a spike looks the same wherever it is found. */
    private ColorKey keyFor(Look look, int level) {
        if (colouring == null || !colouring.look().equals(look) || colouring.level() != level) {
            // The peak of many samples is larger than one sample, roughly as the root of their number's logarithm.
            double growth = recording.isPresent() ? Math.sqrt(1 + level / 3.0) : 1;
            List<Grid> grids = look.color().scale().type() == ColorScaleType.EQUALIZED
                    ? feed.coverage().stream()
                            .flatMap(here -> here.patches().stream())
                            .map(Patch::grid)
                            .toList()
                    : List.of();
            Grid ends = new Grid(2, 1, new double[] {typical.min() * growth, typical.max() * growth});
            ColorKey key = new ColorKey(look.colorsFor(grids.isEmpty() ? List.of(ends) : grids, false), unit(), false);
            boolean isFinal = look.color().scale().type() != ColorScaleType.EQUALIZED
                    || feed.coverage().filter(Coverage::isComplete).isPresent();
            colouring = new Colouring(look, isFinal ? level : -1, key);
        }
        return colouring.key();
    }

    private ArrayTiles conditioned() {
        return recording
                .map(channels -> channels.tiles(context.conditioning().get()))
                .orElseGet(context.array()::tiles);
    }

    private boolean isByDepth() {
        return context.conditioning().get().byDepth()
                && recording.filter(Recording::hasDepths).isPresent();
    }

    private long channelAt(long row) {
        return isByDepth() && row >= 0 && row < context.array().height()
                ? recording.orElseThrow().channelAt((int) row, true)
                : row;
    }

    private String unit() {
        return context.array().unit().orElse("");
    }
}
