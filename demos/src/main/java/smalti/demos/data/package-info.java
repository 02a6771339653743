/**
 * Seeded generators of the demos' data, and the resampling of real files to any size.
 *
 * <p>A seed gives the same rows on every machine, so this package keeps to arithmetic, {@code Math.sqrt} and
 * {@code StrictMath}: the last bit of {@code Math.exp} and its like depends on the processor.
 */
@NullMarked
package smalti.demos.data;

import org.jspecify.annotations.NullMarked;
