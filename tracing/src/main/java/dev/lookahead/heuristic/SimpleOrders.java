package dev.lookahead.heuristic;

import org.chocosolver.solver.search.strategy.selectors.variables.FirstFail;
import org.chocosolver.solver.search.strategy.selectors.variables.InputOrder;
import org.chocosolver.solver.search.strategy.selectors.variables.Random;
import org.chocosolver.solver.variables.IntVar;

/** The variable heuristics that learn nothing from the search. */
final class SimpleOrders {
    private SimpleOrders() {}

    static final class Input extends VariableHeuristicDefinition {
        Input() {
            super("input", "Input order");
        }

        @Override
        public String reason() {
            return "is the first open variable in the model's order";
        }

        @Override
        public boolean usesSeed() {
            return false;
        }

        @Override
        protected VariableHeuristic create(HeuristicContext context, IntVar[] variables) {
            return new VariableHeuristic(new InputOrder<>(context.modelGraph().model()), null, false);
        }
    }

    static final class SmallestDomain extends VariableHeuristicDefinition {
        SmallestDomain() {
            super("dom", "Smallest domain");
        }

        @Override
        public String reason() {
            return "has the fewest values left";
        }

        @Override
        public String scoreName() {
            return "values left";
        }

        @Override
        public boolean prefersLowScores() {
            return true;
        }

        @Override
        public boolean usesSeed() {
            return false;
        }

        @Override
        protected VariableHeuristic create(HeuristicContext context, IntVar[] variables) {
            return new VariableHeuristic(
                    new FirstFail(context.modelGraph().model()), (at, x) -> x.getDomainSize(), true);
        }
    }

    static final class AtRandom extends VariableHeuristicDefinition {
        AtRandom() {
            super("random", "Random order");
        }

        @Override
        public String reason() {
            return "is drawn at random from the open variables";
        }

        @Override
        protected VariableHeuristic create(HeuristicContext context, IntVar[] variables) {
            return new VariableHeuristic(new Random<>(context.settings().seed()), null, false);
        }
    }
}
