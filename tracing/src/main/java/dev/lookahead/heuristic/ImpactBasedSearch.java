package dev.lookahead.heuristic;

import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.explanation.CodeLine;
import dev.lookahead.trace.explanation.CodeLine.Stage;
import dev.lookahead.trace.explanation.DecisionText;
import java.util.List;
import org.chocosolver.solver.variables.IntVar;

/** Impact-based search (Refalo, 2004): the variable that leaves the least search space, and the value that removes least. */
final class ImpactBasedSearch {
    private ImpactBasedSearch() {}

    static final class Values extends ValueHeuristicDefinition {
        Values() {
            super("impact", "Least impact");
        }

        @Override
        protected ValueHeuristic create(HeuristicContext context) {
            return context.impactAndActivity()::leastImpact;
        }

        @Override
        public String sentence(DecisionText text, SearchNode.Decided node) {
            return text.bestScore(node.choice());
        }

        @Override
        public List<CodeLine> pseudoCode(DecisionText text) {
            return List.of(
                    CodeLine.of(0, "for each value v of x:"),
                    CodeLine.of(1, "score ← the share of the search space that x = v has removed"),
                    CodeLine.of(0, "return the v with the best score", Stage.DECIDED));
        }
    }

    static final class Order extends AdaptiveOrder {
        Order() {
            super("impact", "Impact", "search space left");
        }

        @Override
        public boolean prefersLowScores() {
            return true;
        }

        @Override
        protected VariableHeuristic create(HeuristicContext context, IntVar[] variables) {
            return byScore(context, context.impactAndActivity()::spaceLeft);
        }
    }
}
