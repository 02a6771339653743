/** Reads the headers of array formats, and says where the samples are and what they mean. */
@NullMarked
package smalti.tiles.array.format;

import org.jspecify.annotations.NullMarked;
