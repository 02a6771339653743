/**
 * A plot: its frame, axes and colour bar, and what it asks of its marks and interactors. It needs no window.
 *
 * <p>Plots, marks and interactors belong to the <em>UI thread</em>: Swing's in a window, the script's in a render. The
 * exception is a mark's data, which arrives on the coordinator's thread as an immutable value.
 */
@NullMarked
package smalti.viewer.plot;

import org.jspecify.annotations.NullMarked;
