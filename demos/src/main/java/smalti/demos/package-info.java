/** The program: the viewer's commands together with the demos. */
@NullMarked
package smalti.demos;

import org.jspecify.annotations.NullMarked;
