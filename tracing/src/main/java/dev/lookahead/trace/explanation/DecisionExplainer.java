package dev.lookahead.trace.explanation;

import dev.lookahead.trace.SearchNode;
import java.util.List;

/** Says how a heuristic or a tactic makes its decisions, from what the trace recorded. */
public interface DecisionExplainer {
    /** One decision, to follow "Node 3: ". */
    String sentence(DecisionText text, SearchNode.Decided node);

    /** The method, for the Algorithm pane. The variable is called x. */
    List<CodeLine> pseudoCode(DecisionText text);
}
