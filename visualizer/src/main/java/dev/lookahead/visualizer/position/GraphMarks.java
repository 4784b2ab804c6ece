package dev.lookahead.visualizer.position;

import static java.util.stream.Collectors.joining;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.graph.GraphVariable;
import dev.lookahead.graph.Group;
import dev.lookahead.graph.IntList;
import dev.lookahead.graph.LoopValue;
import dev.lookahead.graph.Origin;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.inspection.PropagationStep;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.ShapeStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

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

    /** A ring around what the user picked. */
    public static final ShapeStyle SELECTED = ShapeStyle.line(ColourRole.TEXT, 1.5);

    private static final int MOST_IN_TOOLTIP = 12;
    private static final int MOST_LINES = 6;
    private static final int LONGEST_LINE = 240;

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
        GraphVariable subject = graph.variable(variable);
        List<String> lines = new ArrayList<>(List.of(
                subject.name(),
                loops(subject.origin()),
                Phrases.capitalised(graph.place(subject.origin().span()))));
        snapshot.shownDomains().ifPresent(domains -> {
            lines.add(domains.beforeTitle() + ": "
                    + domains.before().get(variable).format(graph, variable, MOST_IN_TOOLTIP));
            lines.add(domains.afterTitle() + ": "
                    + domains.after().get(variable).format(graph, variable, MOST_IN_TOOLTIP));
        });
        List<String> constraints = graph.constraintNames(graph.constraintsOn(variable));
        if (constraints.stream().anyMatch(name -> name.contains("`"))) {
            lines.addAll(listed("In ", constraints));
        } else {
            lines.add(constraints.isEmpty() ? "In no constraint" : "In " + Phrases.list(constraints, MOST_IN_TOOLTIP));
        }
        return text(lines);
    }

    /** For variables that are drawn as one. Those whose domains changed come first. */
    public static String variablesTooltip(Snapshot snapshot, IntList variables) {
        if (variables.size() == 1) {
            return variableTooltip(snapshot, variables.at(0));
        }
        ConstraintGraph graph = snapshot.graph();
        Optional<Snapshot.Comparison> domains = snapshot.shownDomains();
        Predicate<Integer> same = v -> domains.map(
                        shown -> shown.before().get(v).equals(shown.after().get(v)))
                .orElse(true);
        List<String> lines = new ArrayList<>(List.of(Phrases.count(variables.size(), "variable")));
        lines.addAll(
                statements(graph, variables.stream().map(v -> graph.variable(v).group())));
        variables.stream()
                .sorted(Comparator.comparing(same::test))
                .limit(MOST_LINES)
                .forEach(v -> lines.add(graph.variable(v).name()
                        + domains.map(shown -> ": " + shown.before().get(v).format(graph, v, MOST_IN_TOOLTIP)
                                        + (same.test(v)
                                                ? ""
                                                : " → " + shown.after().get(v).format(graph, v, MOST_IN_TOOLTIP)))
                                .orElse("")));
        lines.add(
                variables.size() > MOST_LINES ? "and " + Phrases.number(variables.size() - MOST_LINES) + " more" : "");
        return text(lines);
    }

    public static String constraintTooltip(Snapshot snapshot, int index) {
        ConstraintGraph graph = snapshot.graph();
        GraphConstraint constraint = graph.constraint(index);
        Origin origin = constraint.origin();
        List<String> lines = new ArrayList<>();
        if (origin.expression().text().isEmpty()) {
            lines.addAll(List.of(constraint.name() + " (" + constraint.kind() + ")", constraint.text()));
        } else {
            lines.addAll(List.of(origin.name(), origin.text(), loops(origin)));
        }
        String place = graph.place(origin.span());
        String statement = constraint.group().label();
        if (!place.isEmpty()) {
            lines.add(Phrases.capitalised(place) + (lines.contains(statement) ? "" : ", in " + statement));
        }
        lines.add(constraint.note().equals(statement) && !place.isEmpty() ? "" : constraint.note());
        lines.add(
                snapshot.isActive(index)
                        ? "Runs in this node's look-aheads"
                        : snapshot.isDropped(index) ? "Dropped by RF at this node" : "");
        lines.add(snapshot.isCulprit(index) ? "A culprit of what RF missed here" : "");
        lines.add(index == snapshot.failedConstraint() ? "The fixpoint failed here" : "");
        return text(lines);
    }

    /** For constraints that are drawn as one. It names those that matter at the position. */
    public static String constraintsTooltip(Snapshot snapshot, IntList constraints) {
        if (constraints.size() == 1) {
            return constraintTooltip(snapshot, constraints.at(0));
        }
        ConstraintGraph graph = snapshot.graph();
        List<Integer> active = constraints.stream().filter(snapshot::isActive).toList();
        boolean restricted = !active.isEmpty() || snapshot.isDropped(constraints.at(0));
        List<String> lines = new ArrayList<>();
        lines.add(Phrases.count(constraints.size(), "constraint")
                + (restricted ? ", " + Phrases.number(active.size()) + " active" : ""));
        lines.addAll(statements(
                graph, constraints.stream().map(c -> graph.constraint(c).group())));
        lines.addAll(listed(
                active.isEmpty() ? "" : "Active: ", graph.constraintNames(active.isEmpty() ? constraints : active)));
        lines.addAll(listed(
                "Culprit: ",
                graph.constraintNames(
                        constraints.stream().filter(snapshot::isCulprit).toList())));
        if (constraints.contains(snapshot.failedConstraint())) {
            lines.add("Failed: " + graph.constraintName(snapshot.failedConstraint()));
        }
        return text(lines);
    }

    private static List<String> statements(ConstraintGraph graph, Stream<Group> groups) {
        return listed(
                "",
                groups.distinct()
                        .map(group -> group.span().isKnown()
                                ? Phrases.capitalised(graph.place(group.span())) + ": " + group.label()
                                : group.label())
                        .toList());
    }

    /** XCSP3's parameters are left out, since the text has them all filled in. */
    private static String loops(Origin origin) {
        String values = origin.loops().stream()
                .filter(loop -> !loop.name().startsWith("%"))
                .map(LoopValue::toString)
                .collect(joining(", "));
        return values.isEmpty() ? "" : "For " + values;
    }

    /** A line for each of the first few phrases. A tooltip is plain text, so expressions lose their backticks. */
    private static List<String> listed(String prefix, List<String> phrases) {
        List<String> lines = new ArrayList<>();
        phrases.stream().limit(MOST_LINES).forEach(phrase -> lines.add(prefix + phrase.replace("`", "")));
        if (phrases.size() > MOST_LINES) {
            lines.add("and " + Phrases.number(phrases.size() - MOST_LINES) + " more");
        }
        return lines;
    }

    private static String text(List<String> lines) {
        return lines.stream()
                .filter(line -> !line.isEmpty())
                .map(line -> Phrases.shortened(line, LONGEST_LINE))
                .collect(joining("\n"));
    }
}
