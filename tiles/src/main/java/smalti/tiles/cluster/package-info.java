/** Lays rows out as objects on zoom levels, after Tao and others' AutoDD, and serves them as tiles. */
@NullMarked
package smalti.tiles.cluster;

import org.jspecify.annotations.NullMarked;
