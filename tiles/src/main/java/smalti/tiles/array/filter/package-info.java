/** Display filters for recordings, whose results do not depend on where a read starts. */
@NullMarked
package smalti.tiles.array.filter;

import org.jspecify.annotations.NullMarked;
