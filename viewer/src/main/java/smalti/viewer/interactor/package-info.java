/** The kinds of interactor, which turn the pointer's work into clauses. */
@NullMarked
package smalti.viewer.interactor;

import org.jspecify.annotations.NullMarked;
