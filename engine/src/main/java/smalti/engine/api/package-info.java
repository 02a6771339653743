/** Tells the public API from what is public only for Smalti's own packages. */
@NullMarked
package smalti.engine.api;

import org.jspecify.annotations.NullMarked;
