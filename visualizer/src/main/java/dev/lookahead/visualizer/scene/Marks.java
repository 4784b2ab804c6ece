package dev.lookahead.visualizer.scene;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.trace.inspection.Step;
import dev.lookahead.visualizer.words.Plain;
import java.util.List;
import java.util.Optional;

/** How variables and constraints look, and what their tooltips say, in every view alike. */
public final class Marks {
    public static final Paint VARIABLE = Paint.outlined(Ink.PAPER, Ink.QUIET_TEXT, 1);
    public static final Paint BRANCHING = Paint.outlined(Ink.AMBER_TINT, Ink.AMBER, 2.5);
    public static final Paint OBJECTIVE = Paint.outlined(Ink.GREEN_TINT, Ink.GREEN, 2);
    public static final Paint CONSTRAINT = Paint.outlined(Ink.PANEL, Ink.QUIET_TEXT, 1);
    public static final Paint ACTIVE = Paint.outlined(Ink.BLUE_TINT, Ink.BLUE, 2);
    public static final Paint DROPPED = Paint.outlined(Ink.PAPER, Ink.EDGE, 1).withDashes();
    public static final Paint FAILED = Paint.outlined(Ink.RED_TINT, Ink.RED, 3);

    public static final Paint CULPRIT = Paint.outlined(Ink.VIOLET_TINT, Ink.VIOLET, 3);
    public static final Paint ENTANGLED = Paint.outlined(Ink.PAPER, Ink.VIOLET, 1.5);
    public static final Paint FOUND = Paint.outlined(Ink.AMBER_TINT, Ink.TEXT, 2.5);
    public static final Paint RUNNING = Paint.outlined(Ink.AMBER_TINT, Ink.AMBER, 3.5);
    public static final Paint NARROWED = Paint.outlined(Ink.BLUE_TINT, Ink.BLUE, 3);

    private static final int MOST_IN_TOOLTIP = 12;

    private Marks() {}

    public static Paint ofVariable(Moment moment, int variable) {
        ConstraintGraph graph = moment.graph();
        Optional<Step.Change> change = moment.changeOf(variable);
        if (change.isPresent()) {
            return change.get().after().isEmpty() ? FAILED : NARROWED;
        }
        if (moment.variable() != ConstraintGraph.NONE
                && graph.vertexOf(moment.variable()) == graph.vertexOf(variable)) {
            return BRANCHING;
        }
        return graph.objective() != ConstraintGraph.NONE && graph.vertexOf(graph.objective()) == variable
                ? OBJECTIVE
                : VARIABLE;
    }

    public static Paint ofConstraint(Moment moment, int constraint) {
        if (constraint == moment.failedConstraint()) {
            return FAILED;
        }
        if (moment.step()
                .filter(step -> step.constraints().contains(constraint))
                .isPresent()) {
            return RUNNING;
        }
        if (moment.isCulprit(constraint)) {
            return moment.isActive(constraint) ? CULPRIT : CULPRIT.withDashes();
        }
        return moment.isActive(constraint) ? ACTIVE : moment.isDropped(constraint) ? DROPPED : CONSTRAINT;
    }

    public static String variableTooltip(Moment moment, int variable) {
        ConstraintGraph graph = moment.graph();
        StringBuilder text = new StringBuilder(graph.variable(variable).name());
        moment.shownDomains()
                .ifPresent(domains -> text.append('\n')
                        .append(domains.beforeTitle())
                        .append(": ")
                        .append(Plain.values(graph, variable, domains.before().get(variable), MOST_IN_TOOLTIP))
                        .append('\n')
                        .append(domains.afterTitle())
                        .append(": ")
                        .append(Plain.values(graph, variable, domains.after().get(variable), MOST_IN_TOOLTIP)));
        List<String> constraints = graph.constraintNames(graph.constraintsOn(variable));
        return text.append(
                        constraints.isEmpty()
                                ? "\nIn no constraint"
                                : "\nIn " + Plain.list(constraints, MOST_IN_TOOLTIP))
                .toString();
    }

    public static String constraintTooltip(Moment moment, int index) {
        GraphConstraint constraint = moment.graph().constraint(index);
        String state = moment.isActive(index)
                ? "\nRuns in this node's look-aheads" + (moment.allowsWhatIf() ? "; click to drop it" : "")
                : moment.isDropped(index) ? "\nDropped by RF at this node; click to add it" : "";
        state += moment.isCulprit(index) ? "\nA culprit of what RF missed here" : "";
        return constraint.name() + " (" + constraint.kind() + ")\n" + constraint.text()
                + (constraint.note().isEmpty() ? "" : "\n" + constraint.note()) + state
                + (index == moment.failedConstraint() ? "\nThe fixpoint failed here" : "");
    }
}
