package dev.lookahead.heuristic;

import org.chocosolver.solver.variables.IntVar;

/** Picks the value to try first for a variable that is not yet fixed. It leaves every domain as it found it. */
@FunctionalInterface
public interface ValueHeuristic {
    Pick pick(IntVar x);
}
