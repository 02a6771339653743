/** A table with its panes: how that becomes a specification, and how it is stored. */
@NullMarked
package smalti.viewer.workspace;

import org.jspecify.annotations.NullMarked;
