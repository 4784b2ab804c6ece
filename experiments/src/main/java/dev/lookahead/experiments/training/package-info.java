/** Trains the learned heuristic by double deep Q-learning. Internal. */
@NullMarked
package dev.lookahead.experiments.training;

import org.jspecify.annotations.NullMarked;
