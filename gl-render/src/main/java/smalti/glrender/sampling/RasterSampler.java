package smalti.glrender.sampling;

import java.util.Optional;
import smalti.glrender.layer.PixelRect;
import smalti.glrender.layer.Placement;
import smalti.glrender.layer.RasterLayer;
import smalti.tiles.grid.Grid;

/** Decides which value each pixel of a raster shows. Owned by the thread that is drawing. */
public final class RasterSampler {
    private static final long CACHE_BYTES = 256L << 20;

    private final FrameCache<Peaks, Grid> peakGrids = new FrameCache<>(CACHE_BYTES, Peaks::bytes, grid -> {});

    /** Empty if the layer has no pixel within {@code view}. A pixel's value does not depend on the view. */
    public Optional<SampledRaster> sample(RasterLayer layer, PixelRect view) {
        PixelRect clip = layer.clip().intersection(view);
        Grid grid = layer.grid();
        Placement at = layer.placement();
        AxisSamples columns = new AxisSamples(grid.columns(), at.x0(), at.x1(), clip.x(), clip.width());
        AxisSamples rows = new AxisSamples(grid.rows(), at.y0(), at.y1(), clip.y(), clip.height());
        if (columns.length() == 0 || rows.length() == 0) {
            return Optional.empty();
        }
        if (!columns.windows().areSingleCells() || !rows.windows().areSingleCells()) {
            Peaks peaks = new Peaks(grid, columns.windows(), rows.windows());
            grid = peakGrids.get(peaks, peaks::compute);
        }
        return Optional.of(new SampledRaster(grid, columns, rows));
    }

    public void endFrame() {
        peakGrids.endFrame();
    }

    public void clear() {
        peakGrids.clear();
    }
}
