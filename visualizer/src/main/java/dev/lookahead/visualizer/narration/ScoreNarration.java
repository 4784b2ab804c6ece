package dev.lookahead.visualizer.narration;

import static java.util.Objects.requireNonNull;

import dev.lookahead.settings.VariableOrder;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.ScoredItem;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.VariableRanking;
import dev.lookahead.trace.explanation.DecisionText;
import java.util.List;

/** Answers "why this variable?". */
public record ScoreNarration(Trace trace) {
    /** The heuristic that ranked the variables: the run's, or the one whose turn it was. */
    public VariableOrder order(VariableRanking ranking) {
        return ranking.order() == null
                ? requireNonNull(trace.header().settings().variable())
                : ranking.order();
    }

    public String whyVariable(Choice choice) {
        String name = name(choice.variable());
        return switch (choice.reason()) {
            case BY_HAND -> name + " was chosen by hand.";
            case COMPLETION -> name + " is the next variable that the decision variables leave open.";
            default ->
                new Narration(trace)
                        .explainer(choice)
                        .whyVariable(new DecisionText(trace), choice)
                        .orElseGet(() -> ranked(name, choice.ranking()));
        };
    }

    private String ranked(String name, VariableRanking ranking) {
        VariableOrder order = order(ranking);
        List<ScoredItem> candidates = ranking.candidates();
        if (ranking.lastConflict()) {
            String cause = name + " failed last, so last conflict ";
            if (candidates.isEmpty()) {
                return cause + "returns to it.";
            }
            String best = name(candidates.get(0).item());
            return cause
                    + (best.equals(name)
                            ? "returns to it; " + order.title() + " agrees."
                            : "overrules " + order.title() + ", which prefers " + best + ".");
        }
        if (candidates.isEmpty()) {
            return order.scoreName().isEmpty()
                    ? name + " " + order.reason() + "."
                    : name + " is picked by " + order.title() + "; the trace holds no scores.";
        }
        if (order.rule().isPresent()) {
            return name + " " + order.reason() + " with the score "
                    + Phrases.score(candidates.get(0).score())
                    + (ranking.ties() > 1 ? ", which " + Phrases.number(ranking.ties()) + " candidates share." : ".");
        }
        String best = name + " " + order.reason() + ", "
                + Phrases.score(candidates.get(0).score());
        if (ranking.ties() > 1) {
            return best + ", and is one of " + Phrases.number(ranking.ties()) + " that tie.";
        }
        return candidates.size() == 1
                ? name + " is the only open decision variable."
                : best + ", ahead of " + name(candidates.get(1).item()) + " with "
                        + Phrases.score(candidates.get(1).score()) + ".";
    }

    private String name(int variable) {
        return trace.graph().variable(variable).name();
    }
}
