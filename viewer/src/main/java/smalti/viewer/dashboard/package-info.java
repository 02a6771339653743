/** A description brought to life: its tables opened, its plots made, laid out and drawn. It needs no window. */
@NullMarked
package smalti.viewer.dashboard;

import org.jspecify.annotations.NullMarked;
