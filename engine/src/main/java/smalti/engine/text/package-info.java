/** Reads CSV and JSON as people save them: in any encoding, with titles, comments, blank lines and bad rows. */
@NullMarked
package smalti.engine.text;

import org.jspecify.annotations.NullMarked;
