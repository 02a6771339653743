/** The part of the window in which panes are split, merged and set up. */
@NullMarked
package smalti.viewer.workbench;

import org.jspecify.annotations.NullMarked;
