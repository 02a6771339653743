/** The immutable description of a dashboard, and how it is read from a Mosaic specification in YAML or JSON. */
@NullMarked
package smalti.viewer.spec;

import org.jspecify.annotations.NullMarked;
