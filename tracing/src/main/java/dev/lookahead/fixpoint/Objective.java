package dev.lookahead.fixpoint;

import dev.lookahead.trace.Direction;
import org.chocosolver.solver.ICause;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/**
 * The objective as a cost to minimise, so that each heuristic is written once. A maximised value is negated, in {@code
 * long} so that nothing overflows.
 */
public final class Objective {
    private final IntVar variable;
    private final boolean maximised;

    public Objective(Model model) {
        variable = (IntVar) model.getObjective();
        maximised = directionOf(model) == Direction.MAXIMIZE;
    }

    public static Direction directionOf(Model model) {
        return switch (model.getResolutionPolicy()) {
            case MINIMIZE -> Direction.MINIMIZE;
            case MAXIMIZE -> Direction.MAXIMIZE;
            case SATISFACTION -> Direction.SATISFY;
        };
    }

    public IntVar variable() {
        return variable;
    }

    public long lowestCost() {
        return cost(maximised ? variable.getUB() : variable.getLB());
    }

    public long highestCost() {
        return cost(maximised ? variable.getLB() : variable.getUB());
    }

    /** The next cost that the objective can still take; above {@link #highestCost()} if there is none. */
    public long costAfter(long cost) {
        return cost(maximised ? variable.previousValue(value(cost)) : variable.nextValue(value(cost)));
    }

    public long cost(int value) {
        return maximised ? -(long) value : value;
    }

    /** A cost in the model's own direction. */
    public int value(long cost) {
        return (int) (maximised ? -cost : cost);
    }

    public void confine(long lowestCost, long highestCost, ICause cause) throws ContradictionException {
        variable.updateBounds(
                value(maximised ? highestCost : lowestCost), value(maximised ? lowestCost : highestCost), cause);
    }
}
