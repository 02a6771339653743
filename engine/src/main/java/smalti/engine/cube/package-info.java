/**
 * The cube route: counts held in primitive arrays and ordered by a brush's bins, so that an update needs no SQL.
 *
 * <p>Two words recur. A <em>bin</em> is one interactive pixel of the brush. A <em>cell</em> is one group of the
 * client's result, such as a bar or a raster cell.
 */
@NullMarked
package smalti.engine.cube;

import org.jspecify.annotations.NullMarked;
