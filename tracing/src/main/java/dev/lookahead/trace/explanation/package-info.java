/** What a heuristic or a tactic needs to explain its decisions: sentences and pseudo-code. Internal. */
@NullMarked
package dev.lookahead.trace.explanation;

import org.jspecify.annotations.NullMarked;
