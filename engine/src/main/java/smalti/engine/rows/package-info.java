/** What every reader of a file of rows needs: its bytes, the options, a place for the rows, and a way to tell the user. */
@NullMarked
package smalti.engine.rows;

import org.jspecify.annotations.NullMarked;
