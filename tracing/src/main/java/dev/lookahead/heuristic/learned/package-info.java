/** The learned heuristic: its view of a search's state, its neural network, and the weights file. Internal. */
@NullMarked
package dev.lookahead.heuristic.learned;

import org.jspecify.annotations.NullMarked;
