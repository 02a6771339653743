/**
 * The selection model of Heer, Moritz and Pechuk's "Mosaic Selections": interactors publish clauses to a selection,
 * which resolves them into a predicate for each client.
 */
@NullMarked
package smalti.engine.selection;

import org.jspecify.annotations.NullMarked;
