/** A trace, a study or a tuning run in sentences, for the window and the command line alike. No SWT. Internal. */
@NullMarked
package dev.lookahead.visualizer.words;

import org.jspecify.annotations.NullMarked;
