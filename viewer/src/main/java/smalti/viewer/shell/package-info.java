/** The window. Everything here is owned by the Swing thread, which never waits for a query or a file. */
@NullMarked
package smalti.viewer.shell;

import org.jspecify.annotations.NullMarked;
