/** The learned heuristic's graph network, its gradients and its file. It knows no solver. Internal. */
@NullMarked
package dev.lookahead.neural;

import org.jspecify.annotations.NullMarked;
