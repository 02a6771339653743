/** Chooses a cross-filtered dashboard for a table that comes with no specification. */
@NullMarked
package smalti.viewer.firstview;

import org.jspecify.annotations.NullMarked;
