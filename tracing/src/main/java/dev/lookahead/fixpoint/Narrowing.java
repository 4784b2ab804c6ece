package dev.lookahead.fixpoint;

import org.chocosolver.solver.exception.ContradictionException;

/** Something that narrows domains, and may fail. */
@FunctionalInterface
public interface Narrowing {
    void run() throws ContradictionException;
}
