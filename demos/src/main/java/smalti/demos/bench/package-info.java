/** The benchmarks of {@code smalti bench}. docs/performance.md gives their method and figures. */
@NullMarked
package smalti.demos.bench;

import org.jspecify.annotations.NullMarked;
