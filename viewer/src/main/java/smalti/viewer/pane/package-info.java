/** The tree of panes that a table is explored in: its model, its notation, its edits and its layout. */
@NullMarked
package smalti.viewer.pane;

import org.jspecify.annotations.NullMarked;
