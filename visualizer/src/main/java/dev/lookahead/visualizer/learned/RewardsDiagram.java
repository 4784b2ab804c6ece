package dev.lookahead.visualizer.learned;

import dev.lookahead.heuristic.learned.PropagationReward;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.analysis.RestartHistory;
import dev.lookahead.visualizer.narration.Narration;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.ClickTarget;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.ShapeStyle;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The steps on the way to a node: what each leaves of the objective's range, and what that earns. */
public final class RewardsDiagram implements Diagram {
    private static final double TOP = 30;
    private static final double ROW = 22;
    private static final double APART = 14;
    private static final double SHORTEST_BAR = 50;
    private static final TextStyle BOLD = TextStyle.PLAIN.bold(true);

    private final Trace trace;
    private final int node;
    private final List<BranchReward> steps;
    private final LearnedNarration words;
    private final Narration narration;

    /** The right edges of the columns, and the room for the bar between the first two. */
    private record Columns(double branch, double barFrom, double barTo, double range, double sum, double total) {
        /** In a narrow pane the bars go first, and then the ranges. */
        boolean showRanges() {
            return branch <= barTo;
        }
    }

    private RewardsDiagram(Trace trace, int node, List<BranchReward> steps) {
        this.trace = trace;
        this.node = node;
        this.steps = steps;
        words = new LearnedNarration(trace);
        narration = new Narration(trace);
    }

    /** Any heuristic's steps can be scored so. At a decision, the last row is its own pick. */
    public static Diagram of(Snapshot snapshot) {
        Trace trace = snapshot.trace();
        if (trace.header().direction() == Direction.SATISFY) {
            return Diagram.notice("Rewards come from the objective's range, and this run has none.");
        }
        int node = snapshot.position().node();
        List<BranchReward> steps = new ArrayList<>(BranchReward.along(trace, node));
        if (!snapshot.isConcealed()) {
            BranchReward.ofPick(trace, node).ifPresent(steps::add);
        }
        return steps.isEmpty()
                ? Diagram.notice("No step has been taken yet. A step earns for each bad value that it removes from"
                        + " the objective, and pays for each good one.")
                : new RewardsDiagram(trace, node, steps);
    }

    @Override
    public Box extent() {
        return new Box(0, 0, 1, 1);
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        int fitting = (int) Math.max(2, (scene.frame().height() - TOP - 2) / ROW);
        int hidden = steps.size() > fitting ? steps.size() - fitting + 1 : 0;
        List<BranchReward> shown = steps.subList(hidden, steps.size());
        String start = LearnedNarration.range(steps.get(0).root());
        double total = scene.frame().width() - Theme.MARGIN;
        double sum = total - APART - widest(scene, shown, "Sum", step -> LearnedNarration.amount(step.total()));
        double range = sum - APART - widest(scene, shown, "(bad − good) / all", this::sum);
        double barTo = range - Theme.GAP - widest(scene, shown, "", RewardsDiagram::after);
        double branch =
                Math.min(range, Theme.MARGIN + widest(scene, shown, "Step", step -> narration.branchTo(step.node())));
        Columns at = new Columns(branch, branch + APART, barTo, range, sum, total);

        scene.text("Step", Theme.MARGIN, TOP / 2, Scene.Anchor.START, TextStyle.QUIET);
        scene.text("(bad − good) / all", sum, TOP / 2, Scene.Anchor.END, TextStyle.QUIET);
        scene.text("Sum", total, TOP / 2, Scene.Anchor.END, TextStyle.QUIET);
        if (at.showRanges()) {
            scene.textIfFree(
                    narration.objectiveName() + ", from " + start, range, TOP / 2, Scene.Anchor.END, TextStyle.QUIET);
        }
        scene.line(Theme.MARGIN, TOP - 2, total, TOP - 2, ShapeStyle.line(ColourRole.RULE, 1));
        double y = TOP;
        if (hidden > 0) {
            scene.text(
                    Phrases.count(hidden, "earlier step"),
                    Theme.MARGIN,
                    y + ROW / 2,
                    Scene.Anchor.START,
                    TextStyle.QUIET);
            String earlier = LearnedNarration.amount(steps.get(hidden - 1).total());
            scene.text(earlier, total, y + ROW / 2, Scene.Anchor.END, TextStyle.QUIET);
            y += ROW;
        }
        for (BranchReward step : shown) {
            drawRow(scene, step, new Box(4, y, scene.frame().width() - 8, ROW), at);
            y += ROW;
        }
    }

    private static double widest(
            Scene scene, List<BranchReward> shown, String title, Function<BranchReward, String> text) {
        return shown.stream()
                .mapToDouble(step -> scene.width(text.apply(step), BOLD))
                .reduce(scene.width(title, TextStyle.QUIET), Math::max);
    }

    private void drawRow(Scene scene, BranchReward step, Box row, Columns at) {
        boolean here = step.node() == node;
        if (here) {
            scene.figure(Shape.Form.ROUNDED, row, ShapeStyle.outlined(ColourRole.AMBER_TINT, ColourRole.AMBER, 1));
        }
        TextStyle type = step.node() > node ? TextStyle.QUIET : TextStyle.PLAIN.bold(here);
        TextStyle branch = new RestartHistory(trace).isDiscrepancy(step.node()) ? type.in(ColourRole.PINK) : type;
        double y = row.centreY();
        scene.text(
                scene.fitted(narration.branchTo(step.node()), at.branch() - Theme.MARGIN + 1, branch),
                Theme.MARGIN,
                y,
                Scene.Anchor.START,
                branch);
        if (at.barTo() - at.barFrom() >= SHORTEST_BAR) {
            drawRange(scene, step, new Box(at.barFrom(), row.y() + 5, at.barTo() - at.barFrom(), ROW - 10));
        }
        if (at.showRanges()) {
            scene.text(after(step), at.range(), y, Scene.Anchor.END, type);
        }
        scene.text(
                sum(step),
                at.sum(),
                y,
                Scene.Anchor.END,
                step.reward() == 0 ? type : type.in(step.reward() > 0 ? ColourRole.GREEN : ColourRole.RED));
        scene.text(LearnedNarration.amount(step.total()), at.total(), y, Scene.Anchor.END, type);
        scene.hotspot(row, new ClickTarget(ClickTarget.Kind.NODE, step.node()), () -> words.ofStep(step));
    }

    /** On the root's range: what is left in blue, the bad values that went in green, and the good ones in red. */
    private void drawRange(Scene scene, BranchReward step, Box bar) {
        scene.figure(Shape.Form.SQUARE, bar, ShapeStyle.solid(ColourRole.PANEL));
        PropagationReward.Range before = step.before();
        PropagationReward.Range after = step.after().orElse(before);
        boolean maximising = trace.header().direction() == Direction.MAXIMIZE;
        fill(scene, bar, before.low(), after.low(), maximising ? ColourRole.GREEN : ColourRole.RED);
        fill(
                scene,
                bar,
                after.low(),
                after.high() + 1.0,
                step.after().isPresent() ? ColourRole.BLUE_TINT : ColourRole.RED);
        fill(scene, bar, after.high() + 1.0, before.high() + 1.0, maximising ? ColourRole.RED : ColourRole.GREEN);
    }

    private void fill(Scene scene, Box bar, double from, double to, ColourRole colourRole) {
        PropagationReward.Range root = steps.get(0).root();
        double unit = bar.width() / (root.high() + 1.0 - root.low());
        if (to > from) {
            scene.figure(
                    Shape.Form.SQUARE,
                    new Box(
                            bar.x() + (from - root.low()) * unit,
                            bar.y(),
                            Math.max(1, (to - from) * unit),
                            bar.height()),
                    colourRole == ColourRole.BLUE_TINT
                            ? ShapeStyle.outlined(colourRole, ColourRole.BLUE, 1)
                            : ShapeStyle.solid(colourRole));
        }
    }

    private static String after(BranchReward step) {
        return step.after().map(LearnedNarration::range).orElse("none");
    }

    private String sum(BranchReward step) {
        return words.arithmetic(step)
                + (step.after().isPresent() ? " = " : ": ")
                + LearnedNarration.amount(step.reward());
    }
}
