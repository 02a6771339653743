/** The min/max pyramid: a file in the cache that holds the least and greatest sample of ever larger cells. */
@NullMarked
package smalti.tiles.array.minmax;

import org.jspecify.annotations.NullMarked;
