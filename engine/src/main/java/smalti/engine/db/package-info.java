/** The one small interface to the database, and embedded DuckDB behind it. Results are Arrow batches. */
@NullMarked
package smalti.engine.db;

import org.jspecify.annotations.NullMarked;
