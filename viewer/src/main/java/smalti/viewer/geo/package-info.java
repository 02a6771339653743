/** The sphere and its maps: projections and sky coordinates, in Java for drawing and in SQL for the rows. */
@NullMarked
package smalti.viewer.geo;

import org.jspecify.annotations.NullMarked;
