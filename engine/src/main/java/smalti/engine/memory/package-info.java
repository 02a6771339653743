/** The one memory budget, and the cache that keeps to a share of it. */
@NullMarked
package smalti.engine.memory;

import org.jspecify.annotations.NullMarked;
