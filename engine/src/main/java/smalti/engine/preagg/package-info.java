/** Which queries can be pre-aggregated for a clause, their sufficient statistics, and the tables that hold those. */
@NullMarked
package smalti.engine.preagg;

import org.jspecify.annotations.NullMarked;
