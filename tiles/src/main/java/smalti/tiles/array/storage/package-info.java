/** Streams the numbers of a file that holds equally long lines: the time points of a recording, or the rows of an image. A position within a line is a lane. */
@NullMarked
package smalti.tiles.array.storage;

import org.jspecify.annotations.NullMarked;
