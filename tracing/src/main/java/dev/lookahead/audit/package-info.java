/**
 * Goes back to a node in a second model, and asks questions there; also finds unsatisfiable cores. Never in the
 * searching model: an extra fixpoint can change a search, since some propagators draw random numbers. Internal.
 */
@NullMarked
package dev.lookahead.audit;

import org.jspecify.annotations.NullMarked;
