package dev.lookahead.visualizer.lookahead;

import dev.lookahead.heuristic.ValueHeuristicDefinition;
import dev.lookahead.settings.Optimizer;
import dev.lookahead.settings.RestartPolicy;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.analysis.RestartHistory;
import dev.lookahead.trace.explanation.CodeLine;
import dev.lookahead.trace.explanation.CodeLine.Stage;
import dev.lookahead.trace.explanation.DecisionExplainer;
import dev.lookahead.trace.explanation.DecisionText;
import dev.lookahead.visualizer.narration.Narration;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.ShapeStyle;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The run's heuristic as pseudo-code, with the lines lit that have just done their work. */
public final class AlgorithmDiagram implements Diagram {
    private static final double LINE = 21;

    private final List<Line> lines = new ArrayList<>();

    private record Line(int indent, String text, boolean lit) {}

    public AlgorithmDiagram(Snapshot snapshot) {
        Choice.Reason reason = snapshot.choice().map(Choice::reason).orElse(null);
        if (reason == Choice.Reason.SAC) {
            addProbing(snapshot);
        } else if (reason == Choice.Reason.OPTIMIZER) {
            addOptimiser(snapshot);
        } else if (reason == null
                && snapshot.node().outcome() != NodeOutcome.SOLUTION
                && !snapshot.trace().restarts().isEmpty()) {
            addRestarts(snapshot);
        } else {
            boolean saved = reason == Choice.Reason.PHASE_SAVING;
            if (snapshot.trace().header().settings().phaseSaving()) {
                add(
                        0,
                        "if x can still take its value in the last solution: return that",
                        saved && !snapshot.isConcealed());
            }
            addHeuristic(snapshot, saved);
        }
    }

    private void addProbing(Snapshot snapshot) {
        Position at = snapshot.position();
        boolean running = at.isInStep() && at.isInLookAhead();
        boolean ended = at.isInLookAhead() && !running;
        boolean failed = ended && snapshot.lookAheads().get(at.lookAhead()).failed();
        add(0, "for each decision variable x, until a round removes nothing:", false);
        add(1, "for each value v of x:", false);
        add(2, "save the state, and set x = v", running && at.step() == 0);
        add(2, "run all constraints to a fixpoint", running && at.step() > 0);
        add(2, "if it fails: note v", failed);
        add(2, "restore the state", ended && !failed);
        add(1, "remove the noted values, and propagate", !at.isInLookAhead() && !at.isInStep());
    }

    private void addOptimiser(Snapshot snapshot) {
        boolean halving = snapshot.trace().header().settings().optimizer() == Optimizer.DICHOTOMIC;
        add(0, "while the objective has values that beat the last solution:", false);
        add(1, "target ← " + (halving ? "the better half of them" : "the best of them"), true);
        add(1, "search with the objective in the target", false);
        add(1, "if there is a solution: start a new tree", false);
        add(1, "else: move the " + new Narration(snapshot.trace()).boundName() + " past the target", false);
    }

    private void addRestarts(Snapshot snapshot) {
        int node = snapshot.position().node();
        RestartPolicy policy = snapshot.trace().header().settings().restarts();
        boolean forest = snapshot.node().outcome() == NodeOutcome.RESTARTS;
        boolean last = !forest && snapshot.trace().restarts().containsKey(node + 1);
        boolean nogood = RestartHistory.learntAt(snapshot.node()).isPresent();
        if (policy == RestartPolicy.LDS) {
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
                (policy == RestartPolicy.NONE ? "at a solution" : "at the limit")
                        + ": each finished left branch on the path is a nogood",
                last);
    }

    private void addHeuristic(Snapshot snapshot, boolean overruled) {
        snapshot.trace()
                .header()
                .knownSettings()
                .ifPresent(settings -> add(
                        ValueHeuristicDefinition.of(settings.value()),
                        snapshot,
                        overruled ? Optional.empty() : stageOf(snapshot)));
    }

    private void add(DecisionExplainer explainer, Snapshot snapshot, Optional<Stage> stage) {
        for (CodeLine line : explainer.pseudoCode(new DecisionText(snapshot.trace()))) {
            add(
                    line.indent(),
                    line.text(),
                    stage.filter(line.highlightedAt()::contains).isPresent());
        }
    }

    private static Optional<Stage> stageOf(Snapshot snapshot) {
        Position at = snapshot.position();
        if (at.isInLookAhead() && at.isInStep()) {
            return Optional.of(at.step() == 0 ? Stage.RESTRICTING : Stage.PROPAGATING);
        }
        if (at.isInLookAhead()) {
            return Optional.of(
                    snapshot.lookAheads().get(at.lookAhead()).failed()
                            ? Stage.LOOK_AHEAD_FAILED
                            : Stage.LOOK_AHEAD_HELD);
        }
        return snapshot.choice()
                .filter(choice -> !at.isInStep() && !snapshot.isConcealed())
                .map(choice -> snapshot.node().outcome() == NodeOutcome.REFUTED ? Stage.REFUTED : Stage.DECIDED);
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
        TextStyle type = TextStyle.PLAIN;
        while (type.size() > Theme.SMALLEST_TYPE && (type.size() > height * 0.8 || !fits(scene, type))) {
            type = new TextStyle(type.size() - 1, false, ColourRole.TEXT);
        }
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            double y = Theme.GAP + (i + 0.5) * height;
            double x = left(line);
            if (line.lit()) {
                scene.figure(
                        Shape.Form.ROUNDED,
                        new Box(4, y - height / 2, scene.frame().width() - 8, height),
                        ShapeStyle.outlined(ColourRole.AMBER_TINT, ColourRole.AMBER, 1));
                scene.text("▸", Theme.MARGIN, y, Scene.Anchor.START, TextStyle.PLAIN);
            }
            scene.text(
                    scene.fitted(line.text(), scene.frame().width() - x - Theme.GAP, type),
                    x,
                    y,
                    Scene.Anchor.START,
                    type);
        }
    }

    private boolean fits(Scene scene, TextStyle type) {
        return lines.stream()
                .allMatch(line -> left(line) + scene.width(line.text(), type) + Theme.GAP
                        <= scene.frame().width());
    }

    private static double left(Line line) {
        return 2.2 * Theme.MARGIN + 14 * line.indent();
    }
}
