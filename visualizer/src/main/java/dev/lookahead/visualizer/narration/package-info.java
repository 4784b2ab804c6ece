/** Nodes, look-aheads and restarts in sentences, from the trace alone. Internal. */
@NullMarked
package dev.lookahead.visualizer.narration;

import org.jspecify.annotations.NullMarked;
