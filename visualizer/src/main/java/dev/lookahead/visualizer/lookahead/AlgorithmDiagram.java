package dev.lookahead.visualizer.lookahead;

import dev.lookahead.heuristic.ValueHeuristicDefinition;
import dev.lookahead.settings.RestartPolicy;
import dev.lookahead.settings.RunSettings;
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
import java.util.function.Predicate;

/** The method at work at a node, as pseudo-code. The line that has just run is highlighted. */
public final class AlgorithmDiagram implements Diagram {
    private static final double LINE = 21;

    private final List<Line> lines = new ArrayList<>();

    private record Line(int indent, String text, boolean highlighted) {}

    public AlgorithmDiagram(Snapshot snapshot) {
        Choice.Reason reason = snapshot.choice().map(Choice::reason).orElse(null);
        Optional<DecisionExplainer> tactic = snapshot.choice().flatMap(new Narration(snapshot.trace())::tactic);
        if (tactic.isPresent()) {
            add(tactic.get(), snapshot, stageOf(snapshot));
        } else if (reason == null
                && snapshot.node().outcome() != NodeOutcome.SOLUTION
                && !snapshot.trace().restarts().isEmpty()) {
            addRestarts(snapshot);
        } else {
            addHeuristic(snapshot, addTactics(snapshot));
        }
    }

    /** Adds a line for each tactic that comes before the value heuristic, and says whether one made this decision. */
    private boolean addTactics(Snapshot snapshot) {
        RunSettings settings = snapshot.trace().header().settings();
        boolean overruled = false;
        if (!settings.warmStart().isEmpty()) {
            overruled |= addTactic(
                    snapshot,
                    Choice.Reason.WARM_START::equals,
                    "before a solution, if x can take its given value: return that");
        }
        if (settings.phaseSaving()) {
            overruled |= addTactic(
                    snapshot,
                    Choice.Reason.PHASE_SAVING::equals,
                    "if x can still take its value in the last solution: return that");
        }
        if (settings.fallsBack()) {
            overruled |= addTactic(
                    snapshot, Choice.Reason::isFallback, "if look-aheads do not pay: return a value without one");
        }
        return overruled;
    }

    private boolean addTactic(Snapshot snapshot, Predicate<Choice.Reason> its, String line) {
        boolean decided = snapshot.choice().map(Choice::reason).filter(its).isPresent();
        add(0, line, decided && !snapshot.isConcealed());
        return decided;
    }

    private void addRestarts(Snapshot snapshot) {
        int node = snapshot.position().node();
        RestartPolicy policy = snapshot.trace().header().settings().restarts();
        boolean aboveTrees = snapshot.node().outcome() == NodeOutcome.RESTARTS;
        boolean last = !aboveTrees && snapshot.trace().restarts().containsKey(node + 1);
        boolean nogood = RestartHistory.learntAt(snapshot.node()).isPresent();
        if (policy == RestartPolicy.LDS) {
            add(0, "for k = 0, 1, 2, …:", aboveTrees);
            add(1, "search depth first from the root", false);
            add(1, "on a failure: back up to a right branch within k discrepancies", !aboveTrees && !last);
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
                aboveTrees);
        add(1, "search depth first from the root", false);
        add(1, "fail a branch that breaks a constraint, and back up", !aboveTrees && !nogood);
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
                        overruled ? Stage.UNDECIDED : stageOf(snapshot)));
    }

    private void add(DecisionExplainer explainer, Snapshot snapshot, Stage stage) {
        for (CodeLine line : explainer.pseudoCode(new DecisionText(snapshot.trace()))) {
            add(line.indent(), line.text(), line.highlightedAt().contains(stage));
        }
    }

    private static Stage stageOf(Snapshot snapshot) {
        Position at = snapshot.position();
        if (at.isInLookAhead() && at.isInStep()) {
            return at.step() == 0 ? Stage.RESTRICTING : Stage.PROPAGATING;
        }
        if (at.isInLookAhead()) {
            return snapshot.lookAheads().get(at.lookAhead()).failed() ? Stage.LOOK_AHEAD_FAILED : Stage.LOOK_AHEAD_HELD;
        }
        Choice choice = snapshot.choice().orElse(null);
        if (choice == null || at.isInStep() || (snapshot.isConcealed() && choice.picksValue())) {
            return Stage.UNDECIDED;
        }
        return snapshot.node().outcome() == NodeOutcome.REFUTED ? Stage.REFUTED : Stage.DECIDED;
    }

    private void add(int indent, String text, boolean highlighted) {
        lines.add(new Line(indent, text, highlighted));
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
            if (line.highlighted()) {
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
