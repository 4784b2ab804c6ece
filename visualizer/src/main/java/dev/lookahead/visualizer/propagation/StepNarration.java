package dev.lookahead.visualizer.propagation;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.Origin;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Domain;
import dev.lookahead.trace.inspection.Propagation;
import dev.lookahead.trace.inspection.PropagationStep;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The steps of a fixpoint in words. {@code imposed} is always the branch or restriction that started it. */
public record StepNarration(ConstraintGraph graph) {
    private static final int MOST_VALUES = 5;
    private static final int MOST_ITEMS = 4;
    private static final int MOST_NAMES = 3;

    /** Who made a step. */
    public String actor(PropagationStep step, String imposed) {
        return switch (step.cause()) {
            case CUT -> "beating the best solution";
            case NOGOODS -> "a nogood";
            case PROVEN_BOUND -> "RLA's bound";
            case BRANCH, RESTRICTION -> imposed.isEmpty() ? "probing" : imposed;
            case PROPAGATOR, IDLE ->
                step.constraints().isEmpty() ? "the solver" : graph.constraintList(step.constraints(), MOST_ITEMS);
            case REST -> "the remaining steps";
        };
    }

    /** What a step did, limited to these changes. */
    public String effect(PropagationStep step, String imposed, List<PropagationStep.Change> changes) {
        if (step.failed()) {
            return changes.stream()
                    .filter(change -> change.after().isEmpty())
                    .findFirst()
                    .map(change -> "fails: it leaves " + name(change) + " no value")
                    .orElse("fails");
        }
        if (isImposing(step, imposed) && changes.size() <= 1) {
            return changes.isEmpty() ? "holds already" : ofImposed(imposed, changes.get(0));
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

    private static boolean isImposing(PropagationStep step, String imposed) {
        return !imposed.isEmpty()
                && (step.cause() == PropagationStep.Cause.BRANCH || step.cause() == PropagationStep.Cause.RESTRICTION);
    }

    /** What the branch or restriction does not say itself: the values that x ≠ v leaves, or those that any other rules out. */
    private String ofImposed(String imposed, PropagationStep.Change change) {
        int variable = change.variable();
        return imposed.endsWith(" ≠ " + graph.label(variable, change.removed().min()))
                ? "leaves " + valuesOrCount(variable, change.after())
                : "rules out " + valuesOrCount(variable, change.removed());
    }

    private String valuesOrCount(int variable, Domain values) {
        return values.size() > MOST_VALUES && values.rangeCount() > 2
                ? Phrases.count(values.size(), "value")
                : values.format(graph, variable, MOST_VALUES);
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
        Map<String, List<String>> losers = changes.stream()
                .filter(change -> change.after().size() != 1)
                .collect(Collectors.groupingBy(
                        change -> change.removed().format(graph, change.variable(), MOST_VALUES),
                        LinkedHashMap::new,
                        Collectors.mapping(this::name, Collectors.toList())));
        // Values that all of them lose are written once.
        List<String> taken = losers.entrySet().stream()
                .flatMap(lost -> losers.size() == 1
                        ? Stream.of(lost.getKey() + " from " + Phrases.list(lost.getValue(), MOST_ITEMS))
                        : lost.getValue().stream().map(name -> lost.getKey() + " from " + name))
                .toList();
        return (fixed.isEmpty() ? "" : "fixes " + Phrases.list(fixed, MOST_ITEMS))
                + (fixed.isEmpty() || taken.isEmpty() ? "" : "; ")
                + (taken.isEmpty() ? "" : "takes " + Phrases.list(taken, MOST_ITEMS));
    }

    /** One step of a fixpoint. That of the branch or restriction also says what comes of it. */
    public String sentence(Propagation fixpoint, int index, String imposed) {
        PropagationStep step = fixpoint.steps().get(index);
        if (!isImposing(step, imposed) || step.failed() || step.changes().size() != 1) {
            return sentence(step, imposed, step.changes());
        }
        PropagationStep.Change change = step.changes().get(0);
        List<String> others = fixpoint.steps().stream()
                .skip(index + 1L)
                .flatMap(later -> later.changes().stream())
                .map(PropagationStep.Change::variable)
                .filter(variable -> variable != change.variable())
                .distinct()
                .sorted(Comparator.comparing(variable -> !graph.isShown(variable)))
                .map(graph::operand)
                .toList();
        String outcome = fixpoint.failed()
                ? "leads to a failure at step " + fixpoint.steps().size()
                : others.isEmpty()
                        ? "narrows no other variable"
                        : "goes on to narrow " + Phrases.list(others, MOST_NAMES);
        // Of two values, the one that goes needs no mention.
        return subject(step, imposed) + " " + (change.before().size() == 2 ? "" : ofImposed(imposed, change) + ", and ")
                + outcome + ".";
    }

    /** A step, limited to these changes. */
    public String sentence(PropagationStep step, String imposed, List<PropagationStep.Change> changes) {
        return subject(step, imposed) + " " + effect(step, imposed, changes) + ".";
    }

    private String subject(PropagationStep step, String imposed) {
        return switch (step.cause()) {
            case BRANCH -> imposed.isEmpty() ? "Probing" : "The branch " + imposed;
            case RESTRICTION -> step.changes().isEmpty() && !step.failed() ? imposed : "Trying " + imposed;
            case PROPAGATOR, IDLE -> actor(step, imposed);
            default -> Phrases.capitalised(actor(step, imposed));
        };
    }

    private String name(PropagationStep.Change change) {
        return graph.operand(change.variable());
    }
}
