package dev.lookahead.heuristic;

import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.explanation.CodeLine;
import dev.lookahead.trace.explanation.CodeLine.Stage;
import dev.lookahead.trace.explanation.DecisionText;
import java.util.List;
import org.chocosolver.solver.variables.IntVar;

/** Activity-based search (Michel and Van Hentenryck, 2012): the most active variable, and its least active value. */
final class ActivityBasedSearch {
    private ActivityBasedSearch() {}

    static final class Values extends ValueHeuristicDefinition {
        Values() {
            super("activity", "Least activity");
        }

        @Override
        protected ValueHeuristic create(HeuristicContext context) {
            return context.impactAndActivity()::leastActivity;
        }

        @Override
        public String sentence(DecisionText text, SearchNode.Decided node) {
            return text.bestScore(node.choice());
        }

        @Override
        public List<CodeLine> pseudoCode(DecisionText text) {
            return List.of(
                    CodeLine.of(0, "for each value v of x:"),
                    CodeLine.of(1, "score ← the number of variables that x = v has touched"),
                    CodeLine.of(0, "return the v with the best score", Stage.DECIDED));
        }
    }

    static final class Order extends AdaptiveOrder {
        Order() {
            super("activity", "Activity", "activity per value");
        }

        @Override
        protected VariableHeuristic create(HeuristicContext context, IntVar[] variables) {
            return byScore(context, context.impactAndActivity()::activityPerValue);
        }
    }
}
