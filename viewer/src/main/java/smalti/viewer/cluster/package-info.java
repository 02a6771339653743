/** The mark {@code clusters}: single rows as objects, of which zooming in shows more. */
@NullMarked
package smalti.viewer.cluster;

import org.jspecify.annotations.NullMarked;
