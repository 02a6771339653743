/** The kinds of chart that a pane can show, and the interface by which others add more. */
@NullMarked
package smalti.viewer.chart;

import org.jspecify.annotations.NullMarked;
