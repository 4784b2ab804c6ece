package dev.lookahead.trace.explanation;

import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Domain;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.explanation.CodeLine.Stage;
import java.util.List;
import java.util.Optional;

/** Explains a node of singleton arc consistency, which tests each value of one variable and removes those that fail. */
public final class SingletonTestExplainer implements DecisionExplainer {
    @Override
    public String sentence(DecisionText text, SearchNode.Decided node) {
        Choice choice = node.choice();
        Domain failed = Domain.of(choice.failedValues());
        int tested = choice.lookAheads().size();
        String outcome = failed.isEmpty()
                ? "all hold"
                : failed.size() == tested ? "all fail" : "rules out " + text.values(choice, failed);
        return "singleton arc consistency tries the " + tested + " values of " + text.variable(choice) + ", and "
                + outcome + ".";
    }

    @Override
    public List<CodeLine> pseudoCode(DecisionText text) {
        return List.of(
                CodeLine.of(0, "for each decision variable x, until a round removes nothing:"),
                CodeLine.of(1, "for each value v of x:"),
                CodeLine.of(2, "save the state, and set x = v", Stage.RESTRICTING),
                CodeLine.of(2, CodeLine.FIXPOINT.text(), Stage.PROPAGATING),
                CodeLine.of(2, "if it fails: note v", Stage.LOOK_AHEAD_FAILED),
                CodeLine.of(2, "restore the state", Stage.LOOK_AHEAD_HELD),
                CodeLine.of(1, "remove the noted values, and propagate", Stage.DECIDED));
    }

    @Override
    public String lookAhead(DecisionText text, Choice choice, int index) {
        LookAhead test = choice.lookAheads().get(index);
        return text.restriction(choice, test)
                + (test.failed() ? " fails, so the value is ruled out." : " reaches a fixpoint, so the value stays.");
    }

    @Override
    public String branchLabel(DecisionText text, Choice choice, boolean left) {
        Domain failed = Domain.of(choice.failedValues());
        if (failed.isEmpty()) {
            return "";
        }
        return text.variable(choice)
                + (failed.size() == 1 ? " ≠ " + text.value(choice, failed.min()) : " ∉ " + text.values(choice, failed));
    }

    @Override
    public String branchTitle(String label, int node) {
        return "After the probes at node " + node;
    }

    @Override
    public Optional<String> whyVariable(DecisionText text, Choice choice) {
        return Optional.of("It is the turn of " + text.variable(choice)
                + ": singleton arc consistency goes round the decision variables in order.");
    }
}
