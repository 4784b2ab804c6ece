package dev.lookahead.trace.explanation;

import dev.lookahead.io.Keywords;
import dev.lookahead.settings.Optimizer;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.explanation.CodeLine.Stage;
import java.util.List;
import java.util.Optional;

/** Explains a decision of the increasing or the dichotomic optimiser, which sets a target for the objective. */
public record OptimizerExplainer(Optimizer optimizer) implements DecisionExplainer {
    @Override
    public String sentence(DecisionText text, SearchNode.Decided node) {
        return "the " + Keywords.of(optimizer) + " optimiser aims at " + text.branch(node.choice(), true)
                + (optimizer == Optimizer.INCREASING ? ", the best value in " : ", the better half of ")
                + Phrases.range(node.low(), node.high()) + ".";
    }

    @Override
    public List<CodeLine> pseudoCode(DecisionText text) {
        String target = optimizer == Optimizer.DICHOTOMIC ? "the better half of them" : "the best of them";
        return List.of(
                CodeLine.of(0, "while the objective has values that beat the last solution:"),
                CodeLine.of(1, "target ← " + target, Stage.UNDECIDED, Stage.DECIDED),
                CodeLine.of(1, "search with the objective in the target"),
                CodeLine.of(1, "if there is a solution: start a new tree"),
                CodeLine.of(1, "else: move the " + text.boundName() + " past the target"));
    }

    @Override
    public Optional<String> whyVariable(DecisionText text, Choice choice) {
        return Optional.of(text.variable(choice) + " is the objective, on which the optimiser branches first.");
    }
}
