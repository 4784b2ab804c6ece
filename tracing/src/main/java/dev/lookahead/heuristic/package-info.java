/** The value and variable heuristics. All are written for minimisation. Internal. */
@NullMarked
package dev.lookahead.heuristic;

import org.jspecify.annotations.NullMarked;
