/** From a number to a colour: a scale gives the number a position from 0 to 1, and a scheme colours the position. */
@NullMarked
package smalti.glrender.color;

import org.jspecify.annotations.NullMarked;
