/** Marks' and inputs' lines to the coordinator, and the columns of data that come down them. */
@NullMarked
package smalti.viewer.supply;

import org.jspecify.annotations.NullMarked;
