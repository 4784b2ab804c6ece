package dev.lookahead.visualizer.scene.lookahead;

import dev.lookahead.trace.Choice;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.Outcome;
import dev.lookahead.trace.Tactics;
import dev.lookahead.trace.ValueSelection;
import dev.lookahead.trace.analysis.Restarting;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Ink;
import dev.lookahead.visualizer.scene.Moment;
import dev.lookahead.visualizer.scene.Paint;
import dev.lookahead.visualizer.scene.Position;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.scene.Type;
import dev.lookahead.visualizer.words.Narration;
import dev.lookahead.visualizer.words.Plain;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The run's heuristic as pseudo-code, with the lines lit that have just done their work. */
public final class AlgorithmDiagram implements Diagram {
    private static final double LINE = 21;

    private final List<Line> lines = new ArrayList<>();

    private record Line(int indent, String text, boolean lit) {}

    public AlgorithmDiagram(Moment moment) {
        Choice.Reason reason = moment.choice().map(Choice::reason).orElse(null);
        if (reason == Choice.Reason.SAC) {
            addProbing(moment);
        } else if (reason == Choice.Reason.OPTIMIZER) {
            addOptimiser(moment);
        } else if (reason == null
                && moment.node().outcome() != Outcome.SOLUTION
                && !moment.trace().restarts().isEmpty()) {
            addRestarts(moment);
        } else {
            boolean saved = reason == Choice.Reason.PHASE_SAVING;
            if (moment.trace().header().settings().tactics().phaseSaving()) {
                add(
                        0,
                        "if x can still take its value in the last solution: return that",
                        saved && !moment.isConcealed());
            }
            addHeuristic(moment, saved);
        }
    }

    private void addProbing(Moment moment) {
        Position at = moment.position();
        boolean running = at.isInStep() && at.isInLookAhead();
        boolean ended = at.isInLookAhead() && !running;
        boolean failed = ended && moment.lookAheads().get(at.lookAhead()).failed();
        add(0, "for each decision variable x, until a round removes nothing:", false);
        add(1, "for each value v of x:", false);
        add(2, "save the state, and set x = v", running && at.step() == 0);
        add(2, "run all constraints to a fixpoint", running && at.step() > 0);
        add(2, "if it fails: note v", failed);
        add(2, "restore the state", ended && !failed);
        add(1, "remove the noted values, and propagate", !at.isInLookAhead() && !at.isInStep());
    }

    private void addOptimiser(Moment moment) {
        boolean halving = moment.trace().header().settings().tactics().optimizer() == Tactics.Optimizer.DICHOTOMIC;
        add(0, "while the objective has values that beat the last solution:", false);
        add(1, "target ← " + (halving ? "the better half of them" : "the best of them"), true);
        add(1, "search with the objective in the target", false);
        add(1, "if there is a solution: start a new tree", false);
        add(1, "else: move the " + new Narration(moment.trace()).boundName() + " past the target", false);
    }

    private void addRestarts(Moment moment) {
        int node = moment.position().node();
        Tactics.Restarts policy = moment.trace().header().settings().tactics().restarts();
        boolean forest = moment.node().outcome() == Outcome.RESTARTS;
        boolean last = !forest && moment.trace().restarts().containsKey(node + 1);
        boolean nogood = Restarting.learntAt(moment.node()).isPresent();
        if (policy == Tactics.Restarts.LDS) {
            add(0, "for k = 0, 1, 2, …:", forest);
            add(1, "search depth first from the root", false);
            add(1, "on a failure: back up to a right branch within k discrepancies", !forest && !last);
            add(1, "if no branch was cut off: stop; else: start again", last);
            return;
        }
        add(
                0,
                switch (policy) {
                    case LUBY -> "for each limit in cutoff × 1, 1, 2, 1, 1, 2, 4, …:";
                    case GEOMETRIC -> "for each limit in a geometric series from the cutoff:";
                    default -> "for each target:";
                },
                forest);
        add(1, "search depth first from the root", false);
        add(1, "fail a branch that breaks a constraint, and back up", !forest && !nogood);
        add(1, "fail a branch that completes a nogood, and back up", nogood);
        add(
                1,
                (policy == Tactics.Restarts.NONE ? "at a solution" : "at the limit")
                        + ": each finished left branch on the path is a nogood",
                last);
    }

    private void addHeuristic(Moment moment, boolean overruled) {
        ValueSelection heuristic = moment.trace().header().settings().value();
        Position at = moment.position();
        Optional<LookAhead> now =
                at.isInLookAhead() ? Optional.of(moment.lookAheads().get(at.lookAhead())) : Optional.empty();
        boolean whole = moment.choice().isPresent()
                && !overruled
                && !at.isInLookAhead()
                && !at.isInStep()
                && !moment.isConcealed();
        boolean running = at.isInStep() && at.isInLookAhead();
        boolean failed = !running && now.filter(LookAhead::failed).isPresent();
        boolean passed = !running && now.filter(one -> !one.failed()).isPresent();
        String fixpoint = heuristic.isRestricted()
                ? "run the active constraints to a fixpoint"
                : "run all constraints to a fixpoint";
        String bound = new Narration(moment.trace()).boundName();
        if (heuristic.isRestricted()) {
            add(0, "active ← constraints on the shortest paths from x to the objective", false);
        }
        if (heuristic.unrestricted() == ValueSelection.BIVS) {
            add(0, "for each value v of x:", false);
            add(1, "save the state, and set x = v", running && at.step() == 0);
            add(1, fixpoint, running && at.step() > 0);
            add(1, "if it fails: pass over v", failed);
            add(1, "else: note the objective's " + bound, passed);
            add(1, "restore the state", false);
            add(0, "return the v with the best " + bound, whole);
        } else if (heuristic.unrestricted() == ValueSelection.RLA) {
            boolean refuted = moment.node().outcome() == Outcome.REFUTED;
            add(0, "δ ← 1; while the objective has values left:", false);
            add(1, "save the state; confine the objective to its δ best values", running && at.step() == 0);
            add(1, fixpoint, running && at.step() > 0);
            add(1, "if it holds: restore; return the smallest value left to x", passed || (whole && !refuted));
            add(1, "else: restore; move the " + bound + " past them; δ ← 2δ", failed);
            add(0, "fail the node", whole && refuted);
        } else {
            addWithoutLookAhead(heuristic, moment, whole);
        }
    }

    private void addWithoutLookAhead(ValueSelection heuristic, Moment moment, boolean whole) {
        if (heuristic == ValueSelection.LEARNED) {
            add(0, "state ← the graph of variables, constraints and values", false);
            add(0, "for each layer of the network:", false);
            add(1, "each vertex mixes its vector with its neighbours'", false);
            add(0, "for each value v of x:", false);
            add(1, "Q(v) ← the reward to come, from the vectors of x and v", false);
            add(0, "return the v with the highest Q(v)", whole);
        } else if (heuristic == ValueSelection.IMPACT || heuristic == ValueSelection.ACTIVITY) {
            add(0, "for each value v of x:", false);
            add(
                    1,
                    heuristic == ValueSelection.IMPACT
                            ? "score ← the share of the search space that x = v has removed"
                            : "score ← the number of variables that x = v has touched",
                    false);
            add(0, "return the v with the best score", whole);
        } else if (heuristic == ValueSelection.ANNOTATION) {
            add(0, "branch on x as the model's search annotation says", whole);
        } else if (!moment.trace().header().isForeign()) {
            add(
                    0,
                    "return the "
                            + (heuristic == ValueSelection.GREEDY
                                    ? "problem's own choice"
                                    : Plain.uncapitalised(heuristic.title()))
                            + " of x, without looking ahead",
                    whole);
        }
    }

    private void add(int indent, String text, boolean lit) {
        lines.add(new Line(indent, text, lit));
    }

    @Override
    public Box extent() {
        return new Box(0, 0, 1, 1);
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        double height = Math.min(LINE * 1.25, (scene.frame().height() - Theme.MARGIN) / Math.max(1, lines.size()));
        Type type = Type.PLAIN;
        while (type.size() > Theme.SMALLEST_TYPE && (type.size() > height * 0.8 || !fits(scene, type))) {
            type = new Type(type.size() - 1, false, Ink.TEXT);
        }
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            double y = Theme.GAP + (i + 0.5) * height;
            double x = left(line);
            if (line.lit()) {
                scene.figure(
                        Shape.Form.ROUNDED,
                        new Box(4, y - height / 2, scene.frame().width() - 8, height),
                        Paint.outlined(Ink.AMBER_TINT, Ink.AMBER, 1));
                scene.text("▸", Theme.MARGIN, y, Scene.Anchor.START, Type.PLAIN);
            }
            scene.text(
                    scene.fitted(line.text(), scene.frame().width() - x - Theme.GAP, type),
                    x,
                    y,
                    Scene.Anchor.START,
                    type);
        }
    }

    private boolean fits(Scene scene, Type type) {
        return lines.stream()
                .allMatch(line -> left(line) + scene.width(line.text(), type) + Theme.GAP
                        <= scene.frame().width());
    }

    private static double left(Line line) {
        return 2.2 * Theme.MARGIN + 14 * line.indent();
    }
}
