/** The open run, how another is loaded, and what the window asks of a solver. No SWT. Internal. */
@NullMarked
package dev.lookahead.visualizer.run;

import org.jspecify.annotations.NullMarked;
