/** Legends: the keys to a plot's colours, opacities and symbols, which may also select. */
@NullMarked
package smalti.viewer.legend;

import org.jspecify.annotations.NullMarked;
