/**
 * An immutable model of SQL. Nodes are plain records that compare by structure, {@link smalti.engine.sql.Sql} builds
 * them, and only {@link smalti.engine.sql.SqlWriter} turns them into text.
 */
@NullMarked
package smalti.engine.sql;

import org.jspecify.annotations.NullMarked;
