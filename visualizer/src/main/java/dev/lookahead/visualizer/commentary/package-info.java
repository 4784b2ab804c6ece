/** The sentences under the panes, which say what is happening. Internal. */
@NullMarked
package dev.lookahead.visualizer.commentary;

import org.jspecify.annotations.NullMarked;
