/** The controls that stand in a layout beside its plots, and set a param or publish a clause. */
@NullMarked
package smalti.viewer.input;

import org.jspecify.annotations.NullMarked;
