package smalti.viewer.mark;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import smalti.glrender.color.ColorMap;
import smalti.glrender.layer.FillLayer;
import smalti.glrender.layer.Layer;
import smalti.glrender.layer.RasterLayer;
import smalti.tiles.grid.CellAxis;
import smalti.tiles.grid.CellBox;
import smalti.tiles.grid.Level;
import smalti.tiles.grid.Patch;
import smalti.tiles.grid.Region;
import smalti.tiles.pyramid.Coverage;
import smalti.tiles.pyramid.TileSource;
import smalti.viewer.paint.Theme;
import smalti.viewer.plot.Look;
import smalti.viewer.plot.Mark;
import smalti.viewer.plot.MarkStatus;
import smalti.viewer.plot.Palette;
import smalti.viewer.plot.PlotFrame;

/** Turns what a feed has into layers and values: what every tiled mark does, whatever its tiles come from. */
final class TileDrawing {
    /** How far from a cell the pointer still finds it, in layout pixels. */
    private static final double REACH = 2;

    private static final double FAILURE_TINT = 0.25;

    private TileDrawing() {}

    static List<Layer> layers(
            Coverage coverage, PlotFrame frame, Look look, double scale, Function<Patch, ColorMap> colors) {
        Region data = new Region(
                Double.NEGATIVE_INFINITY,
                coverage.source().x().limit(),
                Double.NEGATIVE_INFINITY,
                coverage.source().y().limit());
        BiFunction<Patch, Region, Layer> layer = (patch, clip) -> new RasterLayer(
                patch.grid(),
                frame.place(coverage.regionOf(patch), scale),
                frame.pixelsOf(clip.intersection(data), scale),
                colors.apply(patch));
        List<Layer> layers = new ArrayList<>();
        coverage.patches().forEach(patch -> layers.add(layer.apply(patch, data)));
        for (Coverage.Gap gap : coverage.gaps()) {
            if (gap.failure().isPresent()) {
                int tint = Theme.faded(look.theme().warning(), FAILURE_TINT).getRGB();
                layers.add(new FillLayer(frame.pixelsOf(gap.region().intersection(data), scale), tint));
            }
            for (Patch standIn : gap.standIns()) {
                Region shared = gap.region().intersection(coverage.regionOf(standIn));
                // A coarser stand-in must not show through this one's empty cells.
                layers.add(new FillLayer(
                        frame.pixelsOf(shared, scale),
                        Palette.of(look).backdrop().getRGB()));
                layers.add(layer.apply(standIn, shared));
            }
        }
        return layers;
    }

    static Optional<MarkStatus> trouble(Optional<Coverage> coverage) {
        return coverage.flatMap(Coverage::failure)
                .map(cause -> new MarkStatus.Failed("cannot read some tiles: " + cause));
    }

    /** The cell under a point if it has data, or else the nearest one within reach that has. NaN if there is none. */
    static double valueNear(Coverage coverage, PlotFrame frame, Point2D point) {
        double nearest = Double.POSITIVE_INFINITY;
        double found = Double.NaN;
        for (double dy = -REACH; dy <= REACH; dy += 0.5) {
            for (double dx = -REACH; dx <= REACH; dx += 0.5) {
                double value = coverage.at(
                        columnAt(coverage, frame, point.getX() + dx), rowAt(coverage, frame, point.getY() + dy));
                if (!Double.isNaN(value) && Math.hypot(dx, dy) < nearest) {
                    nearest = Math.hypot(dx, dy);
                    found = value;
                }
            }
        }
        return found;
    }

    /** Whether the cell under a point has been read, with or without data. */
    static boolean isKnown(Coverage coverage, PlotFrame frame, Point2D point) {
        CellBox cell = new CellBox(columnAt(coverage, frame, point.getX()), rowAt(coverage, frame, point.getY()), 1, 1);
        return coverage.patches().stream().anyMatch(patch -> patch.box().contains(cell));
    }

    static long columnAt(Coverage coverage, PlotFrame frame, double pixel) {
        return coverage.source().x().cellAt(coverage.level().x(), frame.x().toValue(pixel));
    }

    static long rowAt(Coverage coverage, PlotFrame frame, double pixel) {
        return coverage.source().y().cellAt(coverage.level().y(), frame.y().toValue(pixel));
    }

    static void writeHeader(Mark.ValueSink sink) {
        sink.header("x1", "x2", "y1", "y2", "value");
    }

    /** Writes the cells that have data in one row of a patch. */
    static void writeRow(Mark.ValueSink sink, TileSource source, Patch patch, long row) {
        CellAxis x = source.x();
        CellAxis y = source.y();
        Level level = patch.level();
        double y1 = y.edge(level.y(), row);
        double y2 = Math.min(y.limit(), y.edge(level.y(), row + 1));
        for (long column = patch.box().column(); column < patch.box().endColumn(); column++) {
            double value = patch.at(column, row);
            if (!Double.isNaN(value)) {
                sink.row(x.edge(level.x(), column), Math.min(x.limit(), x.edge(level.x(), column + 1)), y1, y2, value);
            }
        }
    }
}
