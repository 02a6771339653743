/** Arithmetic on grids of numbers: smoothing, filling in, and contour lines. Rows come one after another, and NaN is no data. */
@NullMarked
package smalti.viewer.surface;

import org.jspecify.annotations.NullMarked;
