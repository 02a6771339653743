package smalti.glrender.sampling;

import smalti.tiles.grid.Grid;

/** A raster resolved to pixels: each shows exactly one cell of {@code grid}, the layer's own or that of its peaks. */
public record SampledRaster(Grid grid, AxisSamples columns, AxisSamples rows) {}
