/** Failures that a user can understand and mend. */
@NullMarked
package smalti.engine.error;

import org.jspecify.annotations.NullMarked;
