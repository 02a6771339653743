/** What marks read from a table: columns, expressions, bins, aggregates and windows, and the queries for them. */
@NullMarked
package smalti.viewer.channel;

import org.jspecify.annotations.NullMarked;
