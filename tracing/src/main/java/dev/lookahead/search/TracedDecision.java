package dev.lookahead.search;

import dev.lookahead.trace.SearchNode;
import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.variables.IntVar;

/** A decision that is a node of the trace. */
@SuppressWarnings("serial") // Never serialised.
abstract class TracedDecision extends Decision<IntVar> {
    private int node = SearchNode.NO_PARENT;

    TracedDecision(int arity) {
        super(arity);
    }

    /** The number of the node that made this decision, in the trace. */
    final int node() {
        return node;
    }

    final void recordedAs(int id) {
        node = id;
    }

    @Override
    public final void free() {
        // Not pooled.
    }
}
