/** What the two renderers share so that they agree on the value of every pixel. Not meant for other modules. */
@NullMarked
package smalti.glrender.sampling;

import org.jspecify.annotations.NullMarked;
