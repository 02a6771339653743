/**
 * Supplies any viewport of any raster from tiles: which are needed, in what order they are read, what stands in for the
 * missing ones, and how they are stitched. It does not know whether a tile comes from a query or from a file.
 */
@NullMarked
package smalti.tiles.pyramid;

import org.jspecify.annotations.NullMarked;
