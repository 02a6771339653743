/** Recordings and 2-D images, read in place and served as tiles. */
@NullMarked
package smalti.tiles.array;

import org.jspecify.annotations.NullMarked;
