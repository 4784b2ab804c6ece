package dev.lookahead.visualizer.graph;

import static java.util.Objects.requireNonNull;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.analysis.ConstraintHeat;
import dev.lookahead.trace.inspection.PropagationStep;
import dev.lookahead.visualizer.position.GraphMarks;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.ClickTarget;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.ShapeStyle;
import java.util.BitSet;
import java.util.List;
import java.util.stream.LongStream;

/** How the units of a picture look at a position. A unit of many vertices looks like the most prominent of them. */
final class VertexStyles {
    private static final int FEW = 16;

    /** From the least prominent to the most. */
    private static final List<ShapeStyle> RANKS = List.of(
            GraphMarks.DROPPED,
            GraphMarks.VARIABLE,
            GraphMarks.CONSTRAINT,
            GraphMarks.ACTIVE,
            GraphMarks.ENTANGLED,
            GraphMarks.OBJECTIVE,
            GraphMarks.NARROWED,
            GraphMarks.BRANCHING,
            GraphMarks.CULPRIT.withDashes(),
            GraphMarks.CULPRIT,
            GraphMarks.RUNNING,
            GraphMarks.FOUND,
            GraphMarks.FAILED);

    private final Units units;
    private final Vertices vertices;
    private final Snapshot snapshot;
    private final Highlights highlights;
    private final BitSet lit;
    private final BitSet selected;
    private final boolean fewLit;
    private final boolean fewSelected;
    private final long hottest;
    private final List<Look> looks;

    /**
     * @param prominence 3 for the position's own subject, 2 for one of a few on the paths, 1 for one of many, else 0
     * @param subject the member that the unit looks like
     * @param marked how many members are active or, while a core is shown, in the core
     */
    record Look(ShapeStyle paint, int prominence, int subject, int marked, int culprits, int selected) {}

    VertexStyles(Units units, Snapshot snapshot, Highlights highlights) {
        this.units = units;
        this.snapshot = snapshot;
        this.highlights = highlights;
        vertices = units.vertices();
        lit = showsCore() ? vertices.withVariables(highlights.core()) : vertices.paths(snapshot.variable());
        selected = vertices.ofConstraints(highlights.selected());
        fewSelected = highlights.selected().size() <= FEW;
        fewLit = lit.cardinality() <= FEW;
        hottest = Math.max(
                1, units.members().stream().mapToLong(this::heatOf).max().orElse(0));
        looks = units.members().stream().map(this::lookOf).toList();
    }

    Look of(int unit) {
        return looks.get(unit);
    }

    /** The vertices on the shortest paths, or those of the core. */
    BitSet lit() {
        return lit;
    }

    boolean showsCore() {
        return !highlights.core().isEmpty();
    }

    /** The vertices to keep in sight. */
    BitSet focus() {
        if (!highlights.focus().isEmpty() || !highlights.found().isEmpty()) {
            return highlights.focus().isEmpty() ? highlights.found() : highlights.focus();
        }
        if (showsCore()) {
            return lit;
        }
        if (snapshot.failedConstraint() != ConstraintGraph.NONE) {
            return vertices.ofConstraints(IntList.of(snapshot.failedConstraint()));
        }
        BitSet focus = vertices.ofConstraints(
                snapshot.step().map(PropagationStep::constraints).orElse(IntList.EMPTY));
        if (focus.isEmpty() && snapshot.variable() != ConstraintGraph.NONE) {
            focus.set(snapshot.graph().vertexOf(snapshot.variable()));
        }
        return focus;
    }

    /** Rings a unit's shape if its constraints are selected: with dashes if only some are. */
    void drawSelection(Scene scene, int unit, Box box, double gap) {
        int count = of(unit).selected();
        if (count > 0) {
            int all = vertices.constraintsOf(units.members().get(unit)).size();
            scene.figure(
                    Shape.Form.SQUARE,
                    box.grown(gap),
                    count == all ? GraphMarks.SELECTED : GraphMarks.SELECTED.withDashes());
        }
    }

    private ShapeStyle paintOf(int vertex) {
        if (highlights.found().get(vertex)) {
            return GraphMarks.FOUND;
        }
        if (vertices.isConstraint(vertex)) {
            return !showsCore()
                    ? GraphMarks.ofConstraint(snapshot, vertices.constraintOf(vertex))
                    : lit.get(vertex) ? GraphMarks.CULPRIT : GraphMarks.DROPPED;
        }
        return !showsCore()
                ? GraphMarks.ofVariable(snapshot, vertex)
                : lit.get(vertex) ? GraphMarks.ENTANGLED : GraphMarks.VARIABLE;
    }

    /** In a unit that has constraints, only they count. */
    private Look lookOf(IntList members) {
        boolean constraints = members.ints().anyMatch(vertices::isConstraint);
        int subject = members.at(0);
        int rank = -1;
        int prominence = 0;
        int marked = 0;
        int culprits = 0;
        int picked = 0;
        for (int i = 0; i < members.size(); i++) {
            int vertex = members.at(i);
            if (vertices.isConstraint(vertex) != constraints) {
                continue;
            }
            ShapeStyle paint = paintOf(vertex);
            if (RANKS.indexOf(paint) > rank) {
                rank = RANKS.indexOf(paint);
                subject = vertex;
            }
            prominence = Math.max(prominence, prominence(vertex, paint));
            if (constraints) {
                int constraint = vertices.constraintOf(vertex);
                marked += (showsCore() ? lit.get(vertex) : snapshot.isActive(constraint)) ? 1 : 0;
                culprits += !showsCore() && snapshot.isCulprit(constraint) ? 1 : 0;
                picked += selected.get(vertex) ? 1 : 0;
            }
        }
        if (highlights.heat() != null && constraints) {
            double share = (double) heatOf(members) / hottest;
            return new Look(warmth(share), share >= 2 / 3.0 ? 2 : share > 0 ? 1 : 0, subject, marked, 0, picked);
        }
        return new Look(RANKS.get(rank), prominence, subject, marked, culprits, picked);
    }

    private static ShapeStyle warmth(double share) {
        return share == 0
                ? GraphMarks.DROPPED
                : GraphLegends.warm(
                        share < 1 / 3.0
                                ? ColourRole.HEAT_LOW
                                : share < 2 / 3.0 ? ColourRole.HEAT_MIDDLE : ColourRole.HEAT_HIGH);
    }

    private int prominence(int vertex, ShapeStyle paint) {
        if (paint.equals(GraphMarks.NARROWED) || paint.equals(GraphMarks.RUNNING)) {
            PropagationStep step = snapshot.step().orElseThrow();
            return (vertices.isConstraint(vertex) ? step.constraints() : step.changes()).size() <= FEW / 2 ? 3 : 1;
        }
        if (RANKS.indexOf(paint) > RANKS.indexOf(GraphMarks.ACTIVE)) {
            return 3;
        }
        return fewSelected && selected.get(vertex) ? 2 : !lit.get(vertex) ? 0 : fewLit ? 2 : 1;
    }

    /** A unit's failures are summed; for how often RF keeps it, the maximum over its members is used. */
    private long heatOf(IntList members) {
        ConstraintHeat heat = highlights.heat();
        if (heat == null) {
            return 0;
        }
        LongStream counts = vertices.constraintsOf(members).ints().mapToLong(heat.counts()::at);
        return heat.kind() == ConstraintHeat.Kind.FAILURES
                ? counts.sum()
                : counts.max().orElse(0);
    }

    /** The unit's share of the heat, such as "12%"; empty if it has none. */
    String heatShare(int unit) {
        long count = heatOf(units.members().get(unit));
        return count == 0 ? "" : percentage(count);
    }

    private String percentage(long count) {
        long percent = Math.round(
                100.0 * count / Math.max(1, requireNonNull(highlights.heat()).total()));
        return percent == 0 && count > 0 ? "<1%" : percent + "%";
    }

    String tooltip(int unit) {
        IntList members = units.members().get(unit);
        IntList constraints = vertices.constraintsOf(members);
        if (constraints.isEmpty()) {
            return GraphMarks.variablesTooltip(snapshot, members);
        }
        String text = GraphMarks.constraintsTooltip(snapshot, constraints);
        if (snapshot.allowsWhatIf() && constraints.size() == 1) {
            text += "\nDouble-click to " + (snapshot.activeSet().containsAll(constraints) ? "drop" : "add")
                    + " it in a what-if";
        }
        ConstraintHeat heat = highlights.heat();
        if (heat == null) {
            return text;
        }
        return text + "\n" + Phrases.number(heatOf(members)) + " of "
                + (heat.kind() == ConstraintHeat.Kind.FAILURES
                        ? Phrases.count(heat.total(), "failure")
                        : Phrases.count(heat.total(), "decision") + " kept it")
                + ", " + percentage(heatOf(members));
    }

    /** What a click on the unit lands on. */
    ClickTarget target(int unit) {
        IntList members = units.members().get(unit);
        int first = members.at(0);
        return members.size() > 1
                ? new ClickTarget(ClickTarget.Kind.GROUP, unit)
                : vertices.isConstraint(first)
                        ? new ClickTarget(ClickTarget.Kind.CONSTRAINT, vertices.constraintOf(first))
                        : new ClickTarget(ClickTarget.Kind.VARIABLE, first);
    }
}
