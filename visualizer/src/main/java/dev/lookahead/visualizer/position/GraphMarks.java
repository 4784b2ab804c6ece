package dev.lookahead.visualizer.position;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.inspection.PropagationStep;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.ShapeStyle;
import java.util.List;
import java.util.Optional;

/** How variables and constraints look, and what their tooltips say, in every view alike. */
public final class GraphMarks {
    public static final ShapeStyle VARIABLE = ShapeStyle.outlined(ColourRole.PAPER, ColourRole.QUIET_TEXT, 1);
    public static final ShapeStyle BRANCHING = ShapeStyle.outlined(ColourRole.AMBER_TINT, ColourRole.AMBER, 2.5);
    public static final ShapeStyle OBJECTIVE = ShapeStyle.outlined(ColourRole.GREEN_TINT, ColourRole.GREEN, 2);
    public static final ShapeStyle CONSTRAINT = ShapeStyle.outlined(ColourRole.PANEL, ColourRole.QUIET_TEXT, 1);
    public static final ShapeStyle ACTIVE = ShapeStyle.outlined(ColourRole.BLUE_TINT, ColourRole.BLUE, 2);
    public static final ShapeStyle DROPPED =
            ShapeStyle.outlined(ColourRole.PAPER, ColourRole.EDGE, 1).withDashes();
    public static final ShapeStyle FAILED = ShapeStyle.outlined(ColourRole.RED_TINT, ColourRole.RED, 3);

    public static final ShapeStyle CULPRIT = ShapeStyle.outlined(ColourRole.VIOLET_TINT, ColourRole.VIOLET, 3);
    public static final ShapeStyle ENTANGLED = ShapeStyle.outlined(ColourRole.PAPER, ColourRole.VIOLET, 1.5);
    public static final ShapeStyle FOUND = ShapeStyle.outlined(ColourRole.AMBER_TINT, ColourRole.TEXT, 2.5);
    public static final ShapeStyle RUNNING = ShapeStyle.outlined(ColourRole.AMBER_TINT, ColourRole.AMBER, 3.5);
    public static final ShapeStyle NARROWED = ShapeStyle.outlined(ColourRole.BLUE_TINT, ColourRole.BLUE, 3);

    private static final int MOST_IN_TOOLTIP = 12;

    private GraphMarks() {}

    public static ShapeStyle ofVariable(Snapshot snapshot, int variable) {
        ConstraintGraph graph = snapshot.graph();
        Optional<PropagationStep.Change> change = snapshot.changeOf(variable);
        if (change.isPresent()) {
            return change.get().after().isEmpty() ? FAILED : NARROWED;
        }
        if (snapshot.variable() != ConstraintGraph.NONE
                && graph.vertexOf(snapshot.variable()) == graph.vertexOf(variable)) {
            return BRANCHING;
        }
        return graph.objective() != ConstraintGraph.NONE && graph.vertexOf(graph.objective()) == variable
                ? OBJECTIVE
                : VARIABLE;
    }

    public static ShapeStyle ofConstraint(Snapshot snapshot, int constraint) {
        if (constraint == snapshot.failedConstraint()) {
            return FAILED;
        }
        if (snapshot.step()
                .filter(step -> step.constraints().contains(constraint))
                .isPresent()) {
            return RUNNING;
        }
        if (snapshot.isCulprit(constraint)) {
            return snapshot.isActive(constraint) ? CULPRIT : CULPRIT.withDashes();
        }
        return snapshot.isActive(constraint) ? ACTIVE : snapshot.isDropped(constraint) ? DROPPED : CONSTRAINT;
    }

    public static String variableTooltip(Snapshot snapshot, int variable) {
        ConstraintGraph graph = snapshot.graph();
        StringBuilder text = new StringBuilder(graph.variable(variable).name());
        snapshot.shownDomains()
                .ifPresent(domains -> text.append('\n')
                        .append(domains.beforeTitle())
                        .append(": ")
                        .append(domains.before().get(variable).format(graph, variable, MOST_IN_TOOLTIP))
                        .append('\n')
                        .append(domains.afterTitle())
                        .append(": ")
                        .append(domains.after().get(variable).format(graph, variable, MOST_IN_TOOLTIP)));
        List<String> constraints = graph.constraintNames(graph.constraintsOn(variable));
        return text.append(
                        constraints.isEmpty()
                                ? "\nIn no constraint"
                                : "\nIn " + Phrases.list(constraints, MOST_IN_TOOLTIP))
                .toString();
    }

    public static String constraintTooltip(Snapshot snapshot, int index) {
        GraphConstraint constraint = snapshot.graph().constraint(index);
        String state = snapshot.isActive(index)
                ? "\nRuns in this node's look-aheads" + (snapshot.allowsWhatIf() ? "; click to drop it" : "")
                : snapshot.isDropped(index) ? "\nDropped by RF at this node; click to add it" : "";
        state += snapshot.isCulprit(index) ? "\nA culprit of what RF missed here" : "";
        return constraint.name() + " (" + constraint.kind() + ")\n" + constraint.text()
                + (constraint.note().isEmpty() ? "" : "\n" + constraint.note()) + state
                + (index == snapshot.failedConstraint() ? "\nThe fixpoint failed here" : "");
    }
}
