/** Trains the learned heuristic by double deep Q-learning. Internal. */
@NullMarked
package dev.lookahead.learning;

import org.jspecify.annotations.NullMarked;
