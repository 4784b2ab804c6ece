package dev.lookahead.heuristic;

import dev.lookahead.fixpoint.Domains;
import dev.lookahead.fixpoint.Network;
import dev.lookahead.fixpoint.Objective;
import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.SearchNode;
import java.util.List;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * A heuristic's answer.
 *
 * @param provenCost no solution beneath this node costs less; {@link #NO_PROOF}, or {@link #NO_SOLUTION}
 * @param activeSet the constraints that its look-aheads were restricted to, or null
 */
public record Pick(
        int value,
        long provenCost,
        Choice.Reason reason,
        @Nullable IntList activeSet) {
    public static final long NO_PROOF = Long.MIN_VALUE;
    public static final long NO_SOLUTION = Long.MAX_VALUE;

    public static Pick of(int value) {
        return because(Choice.Reason.HEURISTIC, value);
    }

    public static Pick because(Choice.Reason reason, int value) {
        return new Pick(value, NO_PROOF, reason, null);
    }

    static Pick proving(long cost, int value) {
        return new Pick(value, cost, Choice.Reason.HEURISTIC, null);
    }

    public boolean refutes() {
        return provenCost == NO_SOLUTION;
    }

    /** Whether the branches must be ≤ and >, because the variable cannot lose this value. */
    public boolean splits(IntVar x) {
        return value != x.getLB() && value != x.getUB() && Domains.isInterval(x);
    }

    /** The node that this pick makes, in the model's present state. */
    public SearchNode.Decided toNode(
            int parent, Network network, IntVar x, int activeSetId, List<LookAhead> lookAheads) {
        int low = 0;
        int high = 0;
        int boundAfter = 0;
        if (network.graph().objective() != ConstraintGraph.NONE) {
            Objective objective = new Objective(network.model());
            low = objective.variable().getLB();
            high = objective.variable().getUB();
            boundAfter =
                    objective.value(Math.max(objective.lowestCost(), refutes() ? objective.highestCost() : provenCost));
        }
        Choice choice = new Choice(
                network.indexOf(x), Domains.of(x), value, splits(x), reason, activeSetId, lookAheads, boundAfter);
        return new SearchNode.Decided(parent, low, high, choice, refutes());
    }
}
