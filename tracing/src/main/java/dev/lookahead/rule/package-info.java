/** The source file of a user's own heuristic, and its compiler. Internal. */
@NullMarked
package dev.lookahead.rule;

import org.jspecify.annotations.NullMarked;
