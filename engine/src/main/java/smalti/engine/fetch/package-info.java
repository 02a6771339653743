/** Brings a file from an http(s) address into the cache. */
@NullMarked
package smalti.engine.fetch;

import org.jspecify.annotations.NullMarked;
