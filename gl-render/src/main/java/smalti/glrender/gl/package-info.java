/** Draws scenes with OpenGL 3.3 core, off screen or in a Swing panel. */
@NullMarked
package smalti.glrender.gl;

import org.jspecify.annotations.NullMarked;
