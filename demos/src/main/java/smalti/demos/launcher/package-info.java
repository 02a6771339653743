/** The demos, and the page that offers them. */
@NullMarked
package smalti.demos.launcher;

import org.jspecify.annotations.NullMarked;
