package dev.lookahead.heuristic;

import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.explanation.CodeLine;
import dev.lookahead.trace.explanation.CodeLine.Stage;
import dev.lookahead.trace.explanation.DecisionText;
import java.util.List;

/**
 * Reverse Look-Ahead (Delecluse and Schaus, 2024): assume that the objective is as good as it can be, and take a value
 * that survives. Each window that fails proves a bound, and the next is twice as wide.
 */
final class ReverseLookAhead extends ValueHeuristicDefinition {
    ReverseLookAhead() {
        super("rla", "RLA");
    }

    @Override
    protected ValueHeuristic create(HeuristicContext context) {
        return RuleChoice.heuristic(context, new ReverseLookAheadRule());
    }

    @Override
    public boolean looksAhead() {
        return true;
    }

    @Override
    public String sentence(DecisionText text, SearchNode.Decided node) {
        Choice choice = node.choice();
        int failed = choice.lookAheads().size() - 1;
        LookAhead held = choice.lookAheads().get(failed);
        String why = text.picks(choice) + ", the " + (held.remaining().size() == 1 ? "only" : "smallest")
                + " value left with " + text.restriction(choice, held) + ".";
        int before = text.trace().header().direction().bound(node.low(), node.high());
        return failed == 0
                ? why
                : why + " " + Phrases.count(failed, "window") + " failed first, so the " + text.boundTightens()
                        + " from " + before + " to " + choice.boundAfter() + ".";
    }

    @Override
    public List<CodeLine> pseudoCode(DecisionText text) {
        return List.of(
                CodeLine.of(0, "δ ← 1; while the objective has values left:"),
                CodeLine.of(1, "save the state; confine the objective to its δ best values", Stage.RESTRICTING),
                CodeLine.FIXPOINT,
                CodeLine.of(
                        1,
                        "if it holds: restore; return the smallest value left to x",
                        Stage.LOOK_AHEAD_HELD,
                        Stage.DECIDED),
                CodeLine.of(
                        1,
                        "else: restore; move the " + text.boundName() + " past them; δ ← 2δ",
                        Stage.LOOK_AHEAD_FAILED),
                CodeLine.of(0, "fail the node", Stage.REFUTED));
    }
}
