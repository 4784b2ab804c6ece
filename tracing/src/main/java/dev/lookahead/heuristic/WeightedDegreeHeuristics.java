package dev.lookahead.heuristic;

import org.chocosolver.solver.search.strategy.selectors.variables.DomOverWDeg;
import org.chocosolver.solver.search.strategy.selectors.variables.DomOverWDegRef;
import org.chocosolver.solver.search.strategy.selectors.variables.FailureBased;
import org.chocosolver.solver.variables.IntVar;

/** Choco's weighted variable heuristics. It shows their scores only to subclasses, hence the anonymous ones. */
public final class WeightedDegreeHeuristics {
    private static final int FRBA = 2;

    private WeightedDegreeHeuristics() {}

    public static VariableHeuristic domOverWeightedDegree(IntVar[] variables, long seed) {
        var selector = new DomOverWDeg<IntVar>(variables, seed) {
            double score(int position, IntVar x) {
                return weight(x) / x.getDomainSize();
            }
        };
        return new VariableHeuristic(selector, selector::score, false);
    }

    public static VariableHeuristic cacd(IntVar[] variables, long seed) {
        var selector = new DomOverWDegRef<IntVar>(variables, seed) {
            double score(int position, IntVar x) {
                return weight(x) / x.getDomainSize();
            }
        };
        return new VariableHeuristic(selector, selector::score, false);
    }

    public static VariableHeuristic failureRate(IntVar[] variables, long seed) {
        var selector = new FailureBased<IntVar>(variables, seed, FRBA) {
            double score(int position, IntVar x) {
                return weight(position, x.getDomainSize());
            }
        };
        return new VariableHeuristic(selector, selector::score, false);
    }
}
