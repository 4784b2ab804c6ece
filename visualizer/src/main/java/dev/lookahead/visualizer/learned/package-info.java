/** The learned heuristic's panes: Q-values, rewards and the training curve. Internal. */
@NullMarked
package dev.lookahead.visualizer.learned;

import org.jspecify.annotations.NullMarked;
