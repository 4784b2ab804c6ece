package dev.lookahead.heuristic;

import dev.lookahead.fixpoint.ActiveSets;
import dev.lookahead.fixpoint.RestrictedFixpointEngine;
import dev.lookahead.graph.IntList;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.explanation.CodeLine;
import dev.lookahead.trace.explanation.CodeLine.Stage;
import dev.lookahead.trace.explanation.DecisionText;
import java.util.ArrayList;
import java.util.List;

/** The Restricted Fixpoint (Delecluse and Schaus, 2024): wraps a value heuristic so that its look-aheads propagate only the active set. */
final class RestrictedFixpointHeuristic extends ValueHeuristicDefinition {
    private final ValueHeuristicDefinition unrestricted;

    RestrictedFixpointHeuristic(ValueHeuristicDefinition unrestricted) {
        super(unrestricted.keyword() + "-rf", unrestricted.title() + "+RF");
        this.unrestricted = unrestricted;
    }

    @Override
    protected ValueHeuristic create(HeuristicContext context) {
        ValueHeuristic heuristic = unrestricted.create(context);
        RestrictedFixpointEngine engine = context.lookAheadRunner().engine();
        ActiveSets activeSets =
                new ActiveSets(context.modelGraph(), context.settings().widening());
        return x -> {
            IntList activeSet = activeSets.of(context.modelGraph().indexOf(x));
            if (activeSet == null) {
                return Pick.because(Choice.Reason.NO_PATH, x.getLB());
            }
            engine.restrictTo(activeSet, x);
            try {
                return heuristic.pick(x).restrictedTo(activeSet);
            } finally {
                engine.liftRestriction();
            }
        };
    }

    @Override
    public ValueSelection unrestricted() {
        return unrestricted;
    }

    @Override
    public boolean looksAhead() {
        return true;
    }

    @Override
    public boolean usesSeed() {
        return unrestricted.usesSeed();
    }

    @Override
    public boolean usesBivsLimit() {
        return unrestricted.usesBivsLimit();
    }

    @Override
    public String sentence(DecisionText text, SearchNode.Decided node) {
        return unrestricted.sentence(text, node);
    }

    @Override
    public List<CodeLine> pseudoCode(DecisionText text) {
        List<CodeLine> lines = new ArrayList<>();
        lines.add(CodeLine.of(0, "active ← constraints on the shortest paths from x to the objective"));
        for (CodeLine line : unrestricted.pseudoCode(text)) {
            lines.add(
                    line.highlightedAt().contains(Stage.PROPAGATING)
                            ? CodeLine.of(line.indent(), "run the active constraints to a fixpoint", Stage.PROPAGATING)
                            : line);
        }
        return lines;
    }
}
