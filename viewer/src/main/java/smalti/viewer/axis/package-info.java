/** Position scales, and the choice of ticks whose labels are round, true and never collide. */
@NullMarked
package smalti.viewer.axis;

import org.jspecify.annotations.NullMarked;
