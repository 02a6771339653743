/** The kinds of mark. A new one is a class that implements {@link smalti.viewer.plot.Mark}, and a line in {@code Marks}. */
@NullMarked
package smalti.viewer.mark;

import org.jspecify.annotations.NullMarked;
