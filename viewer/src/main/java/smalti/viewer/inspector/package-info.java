/** The panel that shows how each request was answered, and switches optimisations on and off. */
@NullMarked
package smalti.viewer.inspector;

import org.jspecify.annotations.NullMarked;
