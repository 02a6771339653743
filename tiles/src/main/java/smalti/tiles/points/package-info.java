/** Rasters of tables: a cell holds an aggregate of the rows in it, and tiles come from queries. */
@NullMarked
package smalti.tiles.points;

import org.jspecify.annotations.NullMarked;
