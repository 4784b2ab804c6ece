package dev.lookahead.visualizer.graph;

import static java.util.Objects.requireNonNull;

import dev.lookahead.text.Phrases;
import dev.lookahead.trace.analysis.ConstraintHeat;
import dev.lookahead.trace.inspection.PropagationStep;
import dev.lookahead.visualizer.position.GraphMarks;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.ShapeStyle;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** How each vertex and group looks at a position. A group looks like its most prominent member, and names it. */
final class VertexStyles {
    private static final int FEW = 16;

    private final VertexGroups families;
    private final Snapshot snapshot;
    private final BitSet onPath;
    private final boolean core;
    private final BitSet found;
    private final @Nullable ConstraintHeat heat;
    private final boolean fewOnPath;
    private final List<Look> looks;
    private long hottest = 1;

    /** Prominence is 3 for the position's own subject, 2 for one of a few on the paths, 1 for one of many, else 0. */
    record Look(ShapeStyle paint, int prominence, String caption) {}

    /** With {@code core}, the vertices {@code onPath} are those of an unsatisfiable core. */
    VertexStyles(
            GraphLayout layout,
            Snapshot snapshot,
            BitSet onPath,
            boolean core,
            BitSet found,
            @Nullable ConstraintHeat heat) {
        this.core = core;
        families = layout.families();
        this.snapshot = snapshot;
        this.onPath = onPath;
        this.found = found;
        this.heat = heat;
        fewOnPath = onPath.cardinality() <= FEW;
        layout.units().forEach(unit -> hottest = Math.max(hottest, heatOf(unit)));
        looks = layout.units().stream().map(this::lookOf).toList();
    }

    Look of(GraphLayout.Unit unit) {
        return looks.get(unit.index);
    }

    boolean showsCore() {
        return core;
    }

    private ShapeStyle paintOf(int vertex) {
        if (found.get(vertex)) {
            return GraphMarks.FOUND;
        }
        if (families.isConstraint(vertex)) {
            return !core
                    ? GraphMarks.ofConstraint(snapshot, families.constraintOf(vertex))
                    : onPath.get(vertex) ? GraphMarks.CULPRIT : GraphMarks.DROPPED;
        }
        return !core
                ? GraphMarks.ofVariable(snapshot, vertex)
                : onPath.get(vertex) ? GraphMarks.ENTANGLED : GraphMarks.VARIABLE;
    }

    private Look lookOf(GraphLayout.Unit unit) {
        if (heat != null && families.isConstraint(unit.members.at(0))) {
            double share = (double) heatOf(unit) / hottest;
            ShapeStyle paint = share == 0
                    ? GraphMarks.DROPPED
                    : GraphDiagram.warm(
                            share < 1 / 3.0
                                    ? ColourRole.HEAT_LOW
                                    : share < 2 / 3.0 ? ColourRole.HEAT_MIDDLE : ColourRole.HEAT_HIGH);
            return new Look(
                    paint, share >= 2 / 3.0 ? 2 : share > 0 ? 1 : 0, share == 0 ? "" : percentage(heatOf(unit)));
        }
        Look best = new Look(GraphMarks.VARIABLE, -1, "");
        List<String> names = new ArrayList<>();
        int active = 0;
        for (int i = 0; i < unit.members.size(); i++) {
            int vertex = unit.members.at(i);
            ShapeStyle paint = paintOf(vertex);
            int prominence = prominence(vertex, paint);
            active += paint.equals(GraphMarks.ACTIVE) ? 1 : 0;
            if (prominence > best.prominence()
                    || (prominence == best.prominence() && paint.equals(GraphMarks.ACTIVE))) {
                best = new Look(paint, prominence, "");
            }
            if (prominence > 1) {
                names.add(families.name(vertex));
            }
        }
        String caption = !unit.isGroup()
                ? ""
                : !names.isEmpty()
                        ? Phrases.list(names, 2)
                        : active > 0 && active < unit.members.size() ? Phrases.number(active) + " active" : "";
        return new Look(best.paint(), best.prominence(), caption);
    }

    private int prominence(int vertex, ShapeStyle paint) {
        if (paint.equals(GraphMarks.NARROWED) || paint.equals(GraphMarks.RUNNING)) {
            PropagationStep step = snapshot.step().orElseThrow();
            return (families.isConstraint(vertex) ? step.constraints() : step.changes()).size() <= FEW / 2 ? 3 : 1;
        }
        boolean special = paint.equals(GraphMarks.BRANCHING)
                || paint.equals(GraphMarks.OBJECTIVE)
                || paint.equals(GraphMarks.FAILED)
                || paint.equals(GraphMarks.FOUND)
                || paint.stroke() == ColourRole.VIOLET;
        return special ? 3 : !onPath.get(vertex) ? 0 : fewOnPath ? 2 : 1;
    }

    /** A group's failures are summed; for how often RF keeps it, the maximum over its members is used. */
    private long heatOf(GraphLayout.Unit unit) {
        ConstraintHeat known = heat;
        if (known == null || !families.isConstraint(unit.members.at(0))) {
            return 0;
        }
        LongStream counts =
                unit.members.ints().mapToLong(vertex -> known.counts().at(families.constraintOf(vertex)));
        return known.kind() == ConstraintHeat.Kind.FAILURES
                ? counts.sum()
                : counts.max().orElse(0);
    }

    private String percentage(long count) {
        long percent =
                Math.round(100.0 * count / Math.max(1, requireNonNull(heat).total()));
        return percent == 0 && count > 0 ? "<1%" : percent + "%";
    }

    String tooltip(GraphLayout.Unit unit) {
        int first = unit.members.at(0);
        boolean constraint = families.isConstraint(first);
        String text = !unit.isGroup()
                ? constraint
                        ? GraphMarks.constraintTooltip(snapshot, families.constraintOf(first))
                        : GraphMarks.variableTooltip(snapshot, first)
                : Phrases.count(unit.members.size(), constraint ? "constraint" : "variable") + ": "
                        + families.familyOf(first) + "\n"
                        + (constraint
                                ? "Such as "
                                        + snapshot.graph()
                                                .constraint(families.constraintOf(first))
                                                .text()
                                : families.name(first) + " to "
                                        + families.name(unit.members.at(unit.members.size() - 1)))
                        + "\nClick to open";
        if (heat == null || !constraint) {
            return text;
        }
        return text + "\n" + Phrases.number(heatOf(unit)) + " of "
                + (heat.kind() == ConstraintHeat.Kind.FAILURES
                        ? Phrases.count(heat.total(), "failure")
                        : Phrases.count(heat.total(), "decision") + " kept it")
                + ", " + percentage(heatOf(unit));
    }
}
