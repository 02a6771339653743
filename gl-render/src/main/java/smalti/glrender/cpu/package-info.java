/** Draws scenes without OpenGL. Its picture is the reference for the shaders. */
@NullMarked
package smalti.glrender.cpu;

import org.jspecify.annotations.NullMarked;
