/** Internal. Trains the learned heuristic by double deep Q-learning. */
@NullMarked
package dev.lookahead.learning;

import org.jspecify.annotations.NullMarked;
