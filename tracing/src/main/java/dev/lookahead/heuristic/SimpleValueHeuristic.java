package dev.lookahead.heuristic;

import dev.lookahead.io.InputException;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.explanation.CodeLine;
import dev.lookahead.trace.explanation.CodeLine.Stage;
import dev.lookahead.trace.explanation.DecisionText;
import java.util.List;
import java.util.Random;
import org.chocosolver.solver.search.strategy.selectors.values.IntValueSelector;
import org.chocosolver.solver.variables.IntVar;

/** The value heuristics that take a value straight from the domain, with no look-ahead and no scores. */
abstract class SimpleValueHeuristic extends ValueHeuristicDefinition {
    private final String inSentence;
    private final String inPseudoCode;

    SimpleValueHeuristic(String keyword, String title, String inSentence, String inPseudoCode) {
        super(keyword, title);
        this.inSentence = inSentence;
        this.inPseudoCode = inPseudoCode;
    }

    @Override
    public String sentence(DecisionText text, SearchNode.Decided node) {
        return text.takenFromDomain(node.choice(), inSentence);
    }

    @Override
    public List<CodeLine> pseudoCode(DecisionText text) {
        return List.of(CodeLine.of(0, "return " + inPseudoCode + " of x, without looking ahead", Stage.DECIDED));
    }

    private static Pick atRank(IntVar x, int rank) {
        if (x.getDomainSize() == x.getRange()) {
            return Pick.of(x.getLB() + rank);
        }
        int value = x.getLB();
        for (int i = 0; i < rank; i++) {
            value = x.nextValue(value);
        }
        return Pick.of(value);
    }

    static final class Smallest extends SimpleValueHeuristic {
        Smallest() {
            super("min", "Smallest value", "the smallest value of", "the smallest value");
        }

        @Override
        protected ValueHeuristic create(HeuristicContext context) {
            return x -> Pick.of(x.getLB());
        }
    }

    static final class Largest extends SimpleValueHeuristic {
        Largest() {
            super("max", "Largest value", "the largest value of", "the largest value");
        }

        @Override
        protected ValueHeuristic create(HeuristicContext context) {
            return x -> Pick.of(x.getUB());
        }
    }

    static final class Median extends SimpleValueHeuristic {
        Median() {
            super("median", "Median value", "the median of", "the median value");
        }

        @Override
        protected ValueHeuristic create(HeuristicContext context) {
            return x -> atRank(x, (x.getDomainSize() - 1) / 2);
        }
    }

    static final class AtRandom extends SimpleValueHeuristic {
        AtRandom() {
            super("random", "Random value", "drawn at random from", "the random value");
        }

        @Override
        public boolean usesSeed() {
            return true;
        }

        @Override
        protected ValueHeuristic create(HeuristicContext context) {
            Random random = new Random(context.settings().seed());
            return x -> atRank(x, random.nextInt(x.getDomainSize()));
        }
    }

    static final class Greedy extends SimpleValueHeuristic {
        Greedy() {
            super("greedy", "Greedy", "the problem's own greedy choice from", "the problem's own choice");
        }

        @Override
        public boolean followsModel() {
            return true;
        }

        @Override
        protected ValueHeuristic create(HeuristicContext context) {
            IntValueSelector greedy = context.hints().greedy();
            if (greedy == null) {
                throw new InputException(
                        context.modelGraph().model().getName(),
                        "this kind of model has no greedy heuristic; choose another");
            }
            return x -> Pick.of(greedy.selectValue(x));
        }
    }
}
