/**
 * Reads users' SQL text into the model. JSqlParser does the reading, DuckDB's own parse checks it, and on any doubt the
 * text is passed through untouched.
 */
@NullMarked
package smalti.engine.sqltext;

import org.jspecify.annotations.NullMarked;
