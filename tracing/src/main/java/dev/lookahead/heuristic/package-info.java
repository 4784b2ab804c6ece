/** The value heuristics, one small class each. All are written for minimisation. Internal. */
@NullMarked
package dev.lookahead.heuristic;

import org.jspecify.annotations.NullMarked;
