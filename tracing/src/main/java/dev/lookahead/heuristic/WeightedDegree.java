package dev.lookahead.heuristic;

import org.chocosolver.solver.search.strategy.selectors.variables.DomOverWDeg;
import org.chocosolver.solver.search.strategy.selectors.variables.DomOverWDegRef;
import org.chocosolver.solver.search.strategy.selectors.variables.FailureBased;
import org.chocosolver.solver.variables.IntVar;

/** Choco's weighted variable heuristics. It shows their scores only to subclasses, hence the anonymous ones. */
final class WeightedDegree {
    /** Choco's number for FRBA among its failure-based heuristics. */
    private static final int FRBA_VARIANT = 2;

    private WeightedDegree() {}

    static final class DomWdeg extends AdaptiveOrder {
        DomWdeg() {
            super("dom-wdeg", "dom/wdeg", "weight per value");
        }

        @Override
        protected VariableHeuristic create(HeuristicContext context, IntVar[] variables) {
            var selector = new DomOverWDeg<IntVar>(variables, context.settings().seed()) {
                double score(int position, IntVar x) {
                    return weight(x) / x.getDomainSize();
                }
            };
            return new VariableHeuristic(selector, selector::score, false);
        }
    }

    static final class Cacd extends AdaptiveOrder {
        Cacd() {
            super("cacd", "CACD", "weight per value");
        }

        @Override
        protected VariableHeuristic create(HeuristicContext context, IntVar[] variables) {
            var selector =
                    new DomOverWDegRef<IntVar>(variables, context.settings().seed()) {
                        double score(int position, IntVar x) {
                            return weight(x) / x.getDomainSize();
                        }
                    };
            return new VariableHeuristic(selector, selector::score, false);
        }
    }

    static final class Frba extends AdaptiveOrder {
        Frba() {
            super("frba", "FRBA", "failure rate per value");
        }

        @Override
        protected VariableHeuristic create(HeuristicContext context, IntVar[] variables) {
            var selector =
                    new FailureBased<IntVar>(variables, context.settings().seed(), FRBA_VARIANT) {
                        double score(int position, IntVar x) {
                            return weight(position, x.getDomainSize());
                        }
                    };
            return new VariableHeuristic(selector, selector::score, false);
        }
    }
}
