/** Themes, fonts and a pen that draws sharply at any display scale. */
@NullMarked
package smalti.viewer.paint;

import org.jspecify.annotations.NullMarked;
