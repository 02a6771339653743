/** The panel in which a specification is edited, and the watch on its file. */
@NullMarked
package smalti.viewer.editor;

import org.jspecify.annotations.NullMarked;
