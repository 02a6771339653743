/** The shapes that a mark's rows are drawn as: dots, boxes, lines, areas, text and images. */
@NullMarked
package smalti.viewer.glyph;

import org.jspecify.annotations.NullMarked;
