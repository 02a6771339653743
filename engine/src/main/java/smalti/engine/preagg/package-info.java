/** Which queries can be pre-aggregated for a brush, and the SQL of the table route. */
@NullMarked
package smalti.engine.preagg;

import org.jspecify.annotations.NullMarked;
