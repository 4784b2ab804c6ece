package dev.lookahead.trace.explanation;

import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.SearchNode;
import java.util.List;
import java.util.Optional;

/** Says how a heuristic or a tactic makes its decisions, from what the trace recorded. */
public interface DecisionExplainer {
    /** One decision, to follow "Node 3: ". */
    String sentence(DecisionText text, SearchNode.Decided node);

    /** A decision whose look-aheads failed the node, to follow "Node 3: ". */
    default String refutation(DecisionText text, SearchNode.Decided node) {
        return "every window of " + text.objectiveName() + " in " + Phrases.range(node.low(), node.high())
                + " fails, so the node fails without a branch.";
    }

    /** The method, for the Algorithm pane. The variable is called x. */
    List<CodeLine> pseudoCode(DecisionText text);

    /** One of a decision's look-aheads. */
    default String lookAhead(DecisionText text, Choice choice, int index) {
        return text.lookAhead(choice, index);
    }

    /** What a branch imposes, as its label in the tree; empty if it imposes nothing. */
    default String branchLabel(DecisionText text, Choice choice, boolean left) {
        return text.branch(choice, left);
    }

    /** A title for the fixpoint that follows a branch of the decision at a node. */
    default String branchTitle(String label, int node) {
        return "The branch " + label;
    }

    /** Why the decision is on its variable; empty if the variable heuristic chose it. */
    default Optional<String> whyVariable(DecisionText text, Choice choice) {
        return Optional.empty();
    }
}
