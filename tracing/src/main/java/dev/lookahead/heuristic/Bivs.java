package dev.lookahead.heuristic;

import dev.lookahead.trace.Choice;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.explanation.CodeLine;
import dev.lookahead.trace.explanation.CodeLine.Stage;
import dev.lookahead.trace.explanation.DecisionText;
import java.util.List;
import java.util.OptionalInt;

/** Bound-Impact Value Selection (Fages and Prud'homme, 2017): the value that leaves the best bound. */
final class Bivs extends ValueHeuristicDefinition {
    Bivs() {
        super("bivs", "BIVS");
    }

    @Override
    protected ValueHeuristic create(HeuristicContext context) {
        return RuleChoice.heuristic(context, new BivsRule(context.settings().bivsLimit()));
    }

    @Override
    public boolean looksAhead() {
        return true;
    }

    @Override
    public boolean usesBivsLimit() {
        return true;
    }

    @Override
    public String sentence(DecisionText text, SearchNode.Decided node) {
        Choice choice = node.choice();
        List<LookAhead> lookAheads = choice.lookAheads();
        String tried = lookAheads.size() < choice.domain().size()
                ? "the two bounds of its domain"
                : "its " + lookAheads.size() + " values";
        OptionalInt best = lookAheads.get(choice.decisiveLookAhead()).bound();
        if (best.isEmpty()) {
            return text.picks(choice) + ", the smallest value, since " + tried + " all fail.";
        }
        long ties = lookAheads.stream().filter(one -> one.bound().equals(best)).count();
        if (ties > 1 && ties == lookAheads.size()) {
            return text.picks(choice) + ", the smallest value, since " + tried + " give the same " + text.boundName()
                    + ", " + best.getAsInt() + ".";
        }
        return text.picks(choice) + ": of " + tried
                + (ties == 1 ? ", it gives" : ", it is the smallest of " + ties + " that give") + " the best "
                + text.boundName() + ", " + best.getAsInt() + ".";
    }

    @Override
    public List<CodeLine> pseudoCode(DecisionText text) {
        return List.of(
                CodeLine.of(0, "for each value v of x:"),
                CodeLine.of(1, "save the state, and set x = v", Stage.RESTRICTING),
                CodeLine.FIXPOINT,
                CodeLine.of(1, "if it fails: pass over v", Stage.LOOK_AHEAD_FAILED),
                CodeLine.of(1, "else: note the objective's " + text.boundName(), Stage.LOOK_AHEAD_HELD),
                CodeLine.of(1, "restore the state"),
                CodeLine.of(0, "return the v with the best " + text.boundName(), Stage.DECIDED));
    }
}
