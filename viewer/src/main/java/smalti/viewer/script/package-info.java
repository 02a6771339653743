/** Drives a dashboard with no window, by the actions of {@code smalti render}. */
@NullMarked
package smalti.viewer.script;

import org.jspecify.annotations.NullMarked;
