/** Numeric rasters: what a query or a file yields for a viewport, and what the renderers draw. */
@NullMarked
package smalti.tiles.grid;

import org.jspecify.annotations.NullMarked;
