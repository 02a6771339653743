/** The commands {@code view} and {@code render}, and what all commands share: options, messages and exit status. */
@NullMarked
package smalti.viewer.cli;

import org.jspecify.annotations.NullMarked;
