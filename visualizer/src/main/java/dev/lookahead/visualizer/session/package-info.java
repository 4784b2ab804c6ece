/** What the window has open and where it is in it, and all that it asks of a solver. No SWT. Internal. */
@NullMarked
package dev.lookahead.visualizer.session;

import org.jspecify.annotations.NullMarked;
