/** Reads astronomy's tables through STIL, with the checks that it leaves out: it takes what it cannot read for missing. */
@NullMarked
package smalti.engine.astro;

import org.jspecify.annotations.NullMarked;
