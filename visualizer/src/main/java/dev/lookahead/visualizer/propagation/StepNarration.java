package dev.lookahead.visualizer.propagation;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.Origin;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.inspection.PropagationStep;
import java.util.List;

/** The steps of a fixpoint in words. {@code imposed} is always the branch or restriction that started it. */
public record StepNarration(ConstraintGraph graph) {
    private static final int MOST_VALUES = 5;
    private static final int MOST_ITEMS = 4;

    /** Who made a step. */
    public String actor(PropagationStep step, String imposed) {
        return switch (step.cause()) {
            case CUT -> "the best solution so far";
            case NOGOODS -> "a nogood";
            case PROVEN_BOUND -> "RLA's bound";
            case BRANCH, RESTRICTION -> imposed.isEmpty() ? "probing" : imposed;
            case PROPAGATOR, IDLE ->
                step.constraints().isEmpty() ? "the solver" : graph.constraintList(step.constraints(), MOST_ITEMS);
            case REST -> "the remaining steps";
        };
    }

    /** What a step did, limited to these changes. */
    public String effect(PropagationStep step, List<PropagationStep.Change> changes) {
        if (step.failed()) {
            return changes.stream()
                    .filter(change -> change.after().isEmpty())
                    .findFirst()
                    .map(change -> "fails: it leaves " + name(change) + " no value")
                    .orElse("fails");
        }
        if (changes.isEmpty()) {
            return graph.constraintNames(step.constraints()).size() > 1 ? "remove nothing" : "removes nothing";
        }
        return changes.stream()
                .filter(change -> isOwnValue(step, change.variable()))
                .findFirst()
                .map(own -> {
                    List<PropagationStep.Change> others = changes.stream()
                            .filter(change -> !change.equals(own))
                            .toList();
                    return ofItself(own) + (others.isEmpty() ? "" : "; " + ofOthers(others));
                })
                .orElseGet(() -> ofOthers(changes));
    }

    /** Whether the variable holds the value of the expression that made the step, which need not be named twice. */
    private boolean isOwnValue(PropagationStep step, int variable) {
        Origin origin = graph.variable(variable).origin();
        return step.constraints().size() == 1
                && !origin.expression().text().isEmpty()
                && origin.name().isEmpty()
                && origin.equals(graph.constraint(step.constraints().get(0)).origin());
    }

    private String ofItself(PropagationStep.Change change) {
        return change.after().size() == 1
                ? "becomes " + graph.label(change.variable(), change.after().min())
                : "can no longer be "
                        + (change.removed().size() == 1
                                ? graph.label(
                                        change.variable(), change.removed().min())
                                : "in " + change.removed().format(graph, change.variable(), MOST_VALUES));
    }

    private String ofOthers(List<PropagationStep.Change> changes) {
        List<String> fixed = changes.stream()
                .filter(change -> change.after().size() == 1)
                .map(change ->
                        graph.assignment(change.variable(), change.after().min()))
                .toList();
        List<String> taken = changes.stream()
                .filter(change -> change.after().size() != 1)
                .map(change -> change.removed().format(graph, change.variable(), MOST_VALUES) + " from " + name(change))
                .toList();
        return (fixed.isEmpty() ? "" : "fixes " + Phrases.list(fixed, MOST_ITEMS))
                + (fixed.isEmpty() || taken.isEmpty() ? "" : "; ")
                + (taken.isEmpty() ? "" : "takes " + Phrases.list(taken, MOST_ITEMS));
    }

    public String sentence(PropagationStep step, String imposed, List<PropagationStep.Change> changes) {
        String actor =
                switch (step.cause()) {
                    case BRANCH -> imposed.isEmpty() ? "Probing" : "The branch " + imposed;
                    case RESTRICTION -> "Trying " + imposed;
                    case PROPAGATOR, IDLE -> actor(step, imposed);
                    default -> Phrases.capitalised(actor(step, imposed));
                };
        return actor + " " + effect(step, changes) + ".";
    }

    private String name(PropagationStep.Change change) {
        return graph.operand(change.variable());
    }
}
