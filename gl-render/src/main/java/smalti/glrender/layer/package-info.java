/** What to draw, in surface pixels with the origin at the top left, whichever renderer draws it. */
@NullMarked
package smalti.glrender.layer;

import org.jspecify.annotations.NullMarked;
