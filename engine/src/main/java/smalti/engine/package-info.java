/** The entry to the engine, which answers linked queries over data files fast and exactly. */
@NullMarked
package smalti.engine;

import org.jspecify.annotations.NullMarked;
