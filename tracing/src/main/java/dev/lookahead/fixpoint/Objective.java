package dev.lookahead.fixpoint;

import dev.lookahead.trace.Direction;
import dev.lookahead.trace.Split;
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

    /** The highest cost below this one that the objective can still take. */
    public long costBefore(long cost) {
        return cost(maximised ? variable.nextValue(value(cost)) : variable.previousValue(value(cost)));
    }

    /**
     * The first value to try for a variable that the decisions left open: the objective's best, or else the smallest.
     */
    public int firstValue(IntVar x) {
        return x.equals(variable) ? value(lowestCost()) : x.getLB();
    }

    /** The decision that says "the cost is at most". */
    public Split atMostCost() {
        return maximised ? Split.AT_LEAST : Split.AT_MOST;
    }

    /** Keeps only the values that are better than this one. */
    public void beat(int incumbent, ICause cause) throws ContradictionException {
        confine(lowestCost(), Math.max(lowestCost(), Math.min(highestCost() + 1, cost(incumbent))) - 1, cause);
    }

    public long cost(int value) {
        return maximised ? -(long) value : value;
    }

    /** Converts a value to a cost or a cost to a value, even outside the objective's range. */
    public long signed(long number) {
        return maximised ? -number : number;
    }

    /** Converts a cost back to a value of the objective. */
    public int value(long cost) {
        return (int) (maximised ? -cost : cost);
    }

    public void confine(long lowestCost, long highestCost, ICause cause) throws ContradictionException {
        variable.updateBounds(
                value(maximised ? highestCost : lowestCost), value(maximised ? lowestCost : highestCost), cause);
    }
}
