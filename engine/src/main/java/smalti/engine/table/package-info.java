/** Data files as tables of the database. Users' files are only ever read. */
@NullMarked
package smalti.engine.table;

import org.jspecify.annotations.NullMarked;
