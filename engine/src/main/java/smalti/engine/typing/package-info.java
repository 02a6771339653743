/** Works out what the cells of a text file stand for: numbers, times, booleans or text, however they are spelt. */
@NullMarked
package smalti.engine.typing;

import org.jspecify.annotations.NullMarked;
