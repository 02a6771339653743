/** Swing components in Smalti's style, for every part of the window. */
@NullMarked
package smalti.viewer.widget;

import org.jspecify.annotations.NullMarked;
