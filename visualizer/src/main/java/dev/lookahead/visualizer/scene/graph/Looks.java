package dev.lookahead.visualizer.scene.graph;

import static java.util.Objects.requireNonNull;

import dev.lookahead.trace.analysis.Heat;
import dev.lookahead.trace.inspection.Step;
import dev.lookahead.visualizer.scene.Ink;
import dev.lookahead.visualizer.scene.Marks;
import dev.lookahead.visualizer.scene.Moment;
import dev.lookahead.visualizer.scene.Paint;
import dev.lookahead.visualizer.words.Plain;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** How each vertex and group looks at one moment. A group looks like the member that matters most, and names it. */
final class Looks {
    private static final int FEW = 16;

    private final Families families;
    private final Moment moment;
    private final BitSet onPath;
    private final boolean core;
    private final BitSet found;
    private final @Nullable Heat heat;
    private final boolean fewOnPath;
    private final List<Look> looks;
    private long hottest = 1;

    /** Prominence is 3 for what the moment is about, 2 for one of a few on the paths, 1 for one of many, else 0. */
    record Look(Paint paint, int prominence, String caption) {}

    /** With {@code core}, the vertices {@code onPath} are those of an unsatisfiable core. */
    Looks(GraphLayout layout, Moment moment, BitSet onPath, boolean core, BitSet found, @Nullable Heat heat) {
        this.core = core;
        families = layout.families();
        this.moment = moment;
        this.onPath = onPath;
        this.found = found;
        this.heat = heat;
        fewOnPath = onPath.cardinality() <= FEW;
        layout.units().forEach(unit -> hottest = Math.max(hottest, warmth(unit)));
        looks = layout.units().stream().map(this::lookOf).toList();
    }

    Look of(GraphLayout.Unit unit) {
        return looks.get(unit.index);
    }

    boolean showsCore() {
        return core;
    }

    private Paint paintOf(int vertex) {
        if (found.get(vertex)) {
            return Marks.FOUND;
        }
        if (families.isConstraint(vertex)) {
            return !core
                    ? Marks.ofConstraint(moment, families.constraintOf(vertex))
                    : onPath.get(vertex) ? Marks.CULPRIT : Marks.DROPPED;
        }
        return !core ? Marks.ofVariable(moment, vertex) : onPath.get(vertex) ? Marks.ENTANGLED : Marks.VARIABLE;
    }

    private Look lookOf(GraphLayout.Unit unit) {
        if (heat != null && families.isConstraint(unit.members.at(0))) {
            double share = (double) warmth(unit) / hottest;
            Paint paint = share == 0
                    ? Marks.DROPPED
                    : GraphDiagram.warm(
                            share < 1 / 3.0 ? Ink.HEAT_LOW : share < 2 / 3.0 ? Ink.HEAT_MIDDLE : Ink.HEAT_HIGH);
            return new Look(
                    paint, share >= 2 / 3.0 ? 2 : share > 0 ? 1 : 0, share == 0 ? "" : percentage(warmth(unit)));
        }
        Look best = new Look(Marks.VARIABLE, -1, "");
        List<String> names = new ArrayList<>();
        int active = 0;
        for (int i = 0; i < unit.members.size(); i++) {
            int vertex = unit.members.at(i);
            Paint paint = paintOf(vertex);
            int prominence = prominence(vertex, paint);
            active += paint.equals(Marks.ACTIVE) ? 1 : 0;
            if (prominence > best.prominence() || (prominence == best.prominence() && paint.equals(Marks.ACTIVE))) {
                best = new Look(paint, prominence, "");
            }
            if (prominence > 1) {
                names.add(families.name(vertex));
            }
        }
        String caption = !unit.isGroup()
                ? ""
                : !names.isEmpty()
                        ? Plain.list(names, 2)
                        : active > 0 && active < unit.members.size() ? Plain.number(active) + " active" : "";
        return new Look(best.paint(), best.prominence(), caption);
    }

    private int prominence(int vertex, Paint paint) {
        if (paint.equals(Marks.NARROWED) || paint.equals(Marks.RUNNING)) {
            Step step = moment.step().orElseThrow();
            return (families.isConstraint(vertex) ? step.constraints() : step.changes()).size() <= FEW / 2 ? 3 : 1;
        }
        boolean special = paint.equals(Marks.BRANCHING)
                || paint.equals(Marks.OBJECTIVE)
                || paint.equals(Marks.FAILED)
                || paint.equals(Marks.FOUND)
                || paint.stroke() == Ink.VIOLET;
        return special ? 3 : !onPath.get(vertex) ? 0 : fewOnPath ? 2 : 1;
    }

    /** Failures add up over a group; how often it is kept is that of its most kept member. */
    private long warmth(GraphLayout.Unit unit) {
        Heat known = heat;
        if (known == null || !families.isConstraint(unit.members.at(0))) {
            return 0;
        }
        LongStream counts =
                unit.members.ints().mapToLong(vertex -> known.counts().at(families.constraintOf(vertex)));
        return known.kind() == Heat.Kind.FAILURES ? counts.sum() : counts.max().orElse(0);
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
                        ? Marks.constraintTooltip(moment, families.constraintOf(first))
                        : Marks.variableTooltip(moment, first)
                : Plain.count(unit.members.size(), constraint ? "constraint" : "variable") + ": "
                        + families.familyOf(first) + "\n"
                        + (constraint
                                ? "Such as "
                                        + moment.graph()
                                                .constraint(families.constraintOf(first))
                                                .text()
                                : families.name(first) + " to "
                                        + families.name(unit.members.at(unit.members.size() - 1)))
                        + "\nClick to open";
        if (heat == null || !constraint) {
            return text;
        }
        return text + "\n" + Plain.number(warmth(unit)) + " of "
                + (heat.kind() == Heat.Kind.FAILURES
                        ? Plain.count(heat.total(), "failure")
                        : Plain.count(heat.total(), "decision") + " kept it")
                + ", " + percentage(warmth(unit));
    }
}
