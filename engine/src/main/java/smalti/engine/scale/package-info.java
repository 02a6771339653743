/** How an axis is cut into bins. These classes decide which bin a value is in, for SQL and for Java alike. */
@NullMarked
package smalti.engine.scale;

import org.jspecify.annotations.NullMarked;
