/** Gets to know a table from its names and a sample of its rows: which columns are places, and where most values lie. */
@NullMarked
package smalti.viewer.profile;

import org.jspecify.annotations.NullMarked;
