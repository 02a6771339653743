/**
 * Passes over a table that bin its rows in Java, which is several times faster than GROUP BY.
 *
 * <p>A row's <em>code</em> is the number of its bin on one axis. Codes are kept where they fit, so that later passes
 * need not read the file.
 */
@NullMarked
package smalti.engine.scan;

import org.jspecify.annotations.NullMarked;
