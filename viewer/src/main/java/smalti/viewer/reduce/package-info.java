/** The ways in which a table's rows become a mark's: as they are, or reduced to bins, pixels, hexagons, grids or fits. */
@NullMarked
package smalti.viewer.reduce;

import org.jspecify.annotations.NullMarked;
