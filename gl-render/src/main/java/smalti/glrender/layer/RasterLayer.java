package smalti.glrender.layer;

import smalti.glrender.color.ColorMap;
import smalti.tiles.grid.Grid;

/**
 * A grid drawn as sharp cells. A pixel shows the cell under its centre, and no data leaves what is beneath, so rasters
 * that abut leave no gap or overlap.
 *
 * <p>Where cells are smaller than a pixel, it shows the value of greatest magnitude among the cells that it covers,
 * so no lone cell vanishes. For the same reason, a raster so thin that it holds no pixel centre still takes one pixel.
 */
public record RasterLayer(Grid grid, Placement placement, PixelRect clip, ColorMap colors) implements Layer {}
