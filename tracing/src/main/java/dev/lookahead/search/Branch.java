package dev.lookahead.search;

import dev.lookahead.fixpoint.Literal;
import dev.lookahead.fixpoint.Objective;
import dev.lookahead.heuristic.Pick;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * A binary decision that carries what RLA proved. Choco's value selectors can neither fail a node nor keep a bound: one
 * raised on the side would lose its event on backtrack. So both branches apply it again.
 */
@SuppressWarnings("serial") // Never serialised.
final class Branch extends TracedDecision {
    private final Pick pick;
    private final Literal literal;
    private final @Nullable Objective objective;
    private int discrepanciesAbove;

    Branch(IntVar x, Pick pick, @Nullable Objective objective) {
        super(2);
        set(x);
        this.pick = pick;
        this.objective = objective;
        literal = pick.on(x);
        setRefutable(!pick.refutes());
    }

    Pick pick() {
        return pick;
    }

    Literal literal() {
        return literal;
    }

    void beneath(int discrepancies) {
        discrepanciesAbove = discrepancies;
    }

    /** The discrepancies on the path down to its current branch. Only a {@link RestartingSearch} counts them. */
    int discrepancies() {
        return discrepanciesAbove + (isOnRight() && pick.reason().countsAsDiscrepancy() ? 1 : 0);
    }

    boolean isOnRight() {
        return branch == 2;
    }

    @Override
    public void apply() throws ContradictionException {
        if (pick.refutes()) {
            var.getModel().getSolver().throwsException(this, var, "every window failed");
        }
        if (objective != null && pick.provenCost() > objective.lowestCost()) {
            objective.confine(pick.provenCost(), objective.highestCost(), this);
        }
        literal.impose(!isOnRight(), this);
    }

    @Override
    public Integer getDecisionValue() {
        return pick.value();
    }
}
