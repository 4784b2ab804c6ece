package dev.lookahead.search;

import dev.lookahead.fixpoint.Domains;
import dev.lookahead.fixpoint.Objective;
import dev.lookahead.heuristic.Pick;
import dev.lookahead.trace.SearchNode;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * A binary decision that carries what RLA proved. Choco's value selectors can neither fail a node nor keep a bound: one
 * raised on the side would lose its event on backtrack. So both branches apply it again.
 */
@SuppressWarnings("serial") // Never serialised.
final class Branch extends Decision<IntVar> {
    private final Pick pick;
    private final boolean split;
    private final @Nullable Objective objective;
    private int node = SearchNode.NO_PARENT;

    Branch(IntVar x, Pick pick, @Nullable Objective objective) {
        super(2);
        set(x);
        this.pick = pick;
        this.objective = objective;
        split = pick.splits(x);
        setRefutable(!pick.refutes());
    }

    Pick pick() {
        return pick;
    }

    /** The number of the node that made this decision, in the trace. */
    int node() {
        return node;
    }

    void recordedAs(int id) {
        node = id;
    }

    @Override
    public void apply() throws ContradictionException {
        if (pick.refutes()) {
            var.getModel().getSolver().throwsException(this, var, "every window failed");
        }
        if (objective != null && pick.provenCost() > objective.lowestCost()) {
            objective.confine(pick.provenCost(), objective.highestCost(), this);
        }
        Domains.branch(var, pick.value(), split, branch == 1, this);
    }

    @Override
    public Integer getDecisionValue() {
        return pick.value();
    }

    @Override
    public void free() {
        // Not pooled.
    }
}
