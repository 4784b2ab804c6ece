/** Runs one look-ahead, with all constraints or some, and undoes it; also propagates nogoods. Internal. */
@NullMarked
package dev.lookahead.fixpoint;

import org.jspecify.annotations.NullMarked;
