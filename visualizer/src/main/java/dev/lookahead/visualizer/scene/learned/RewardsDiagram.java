package dev.lookahead.visualizer.scene.learned;

import dev.lookahead.trace.Direction;
import dev.lookahead.trace.Reward;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.analysis.Restarting;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Ink;
import dev.lookahead.visualizer.scene.Moment;
import dev.lookahead.visualizer.scene.Paint;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.Target;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.scene.Type;
import dev.lookahead.visualizer.words.Earning;
import dev.lookahead.visualizer.words.LearnedNarration;
import dev.lookahead.visualizer.words.Narration;
import dev.lookahead.visualizer.words.Plain;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The steps on the way to a node: what each leaves of the objective's range, and what that earns. */
public final class RewardsDiagram implements Diagram {
    private static final double TOP = 30;
    private static final double ROW = 22;
    private static final double APART = 14;
    private static final double SHORTEST_BAR = 50;
    private static final Type BOLD = Type.PLAIN.bold(true);

    private final Trace trace;
    private final int node;
    private final List<Earning> steps;
    private final LearnedNarration words;
    private final Narration narration;

    /** The right edges of the columns, and the room for the bar between the first two. */
    private record Columns(double branch, double barFrom, double barTo, double range, double sum, double total) {
        /** In a narrow pane the bars go first, and then the ranges. */
        boolean showRanges() {
            return branch <= barTo;
        }
    }

    private RewardsDiagram(Trace trace, int node, List<Earning> steps) {
        this.trace = trace;
        this.node = node;
        this.steps = steps;
        words = new LearnedNarration(trace);
        narration = new Narration(trace);
    }

    /** Any heuristic's steps can be scored so. At a decision, the last row is its own pick. */
    public static Diagram of(Moment moment) {
        Trace trace = moment.trace();
        if (trace.header().isForeign() || trace.header().direction() == Direction.SATISFY) {
            return Diagram.notice("Rewards come from the objective's range, and this run has none.");
        }
        int node = moment.position().node();
        List<Earning> steps = new ArrayList<>(Earning.along(trace, node));
        if (!moment.isConcealed()) {
            Earning.ofPick(trace, node).ifPresent(steps::add);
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
        List<Earning> shown = steps.subList(hidden, steps.size());
        String start = LearnedNarration.range(steps.get(0).root());
        double total = scene.frame().width() - Theme.MARGIN;
        double sum = total - APART - widest(scene, shown, "Sum", step -> LearnedNarration.amount(step.total()));
        double range = sum - APART - widest(scene, shown, "(bad − good) / all", this::sum);
        double barTo = range - Theme.GAP - widest(scene, shown, "", RewardsDiagram::after);
        double branch =
                Math.min(range, Theme.MARGIN + widest(scene, shown, "Step", step -> narration.branchTo(step.node())));
        Columns at = new Columns(branch, branch + APART, barTo, range, sum, total);

        scene.text("Step", Theme.MARGIN, TOP / 2, Scene.Anchor.START, Type.QUIET);
        scene.text("(bad − good) / all", sum, TOP / 2, Scene.Anchor.END, Type.QUIET);
        scene.text("Sum", total, TOP / 2, Scene.Anchor.END, Type.QUIET);
        if (at.showRanges()) {
            scene.textIfFree(
                    narration.objectiveName() + ", from " + start, range, TOP / 2, Scene.Anchor.END, Type.QUIET);
        }
        scene.line(Theme.MARGIN, TOP - 2, total, TOP - 2, Paint.line(Ink.RULE, 1));
        double y = TOP;
        if (hidden > 0) {
            scene.text(Plain.count(hidden, "earlier step"), Theme.MARGIN, y + ROW / 2, Scene.Anchor.START, Type.QUIET);
            String earlier = LearnedNarration.amount(steps.get(hidden - 1).total());
            scene.text(earlier, total, y + ROW / 2, Scene.Anchor.END, Type.QUIET);
            y += ROW;
        }
        for (Earning step : shown) {
            drawRow(scene, step, new Box(4, y, scene.frame().width() - 8, ROW), at);
            y += ROW;
        }
    }

    private static double widest(Scene scene, List<Earning> shown, String title, Function<Earning, String> text) {
        return shown.stream()
                .mapToDouble(step -> scene.width(text.apply(step), BOLD))
                .reduce(scene.width(title, Type.QUIET), Math::max);
    }

    private void drawRow(Scene scene, Earning step, Box row, Columns at) {
        boolean here = step.node() == node;
        if (here) {
            scene.figure(Shape.Form.ROUNDED, row, Paint.outlined(Ink.AMBER_TINT, Ink.AMBER, 1));
        }
        Type type = step.node() > node ? Type.QUIET : Type.PLAIN.bold(here);
        Type branch = new Restarting(trace).isDiscrepancy(step.node()) ? type.in(Ink.PINK) : type;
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
                step.reward() == 0 ? type : type.in(step.reward() > 0 ? Ink.GREEN : Ink.RED));
        scene.text(LearnedNarration.amount(step.total()), at.total(), y, Scene.Anchor.END, type);
        scene.hotspot(row, new Target(Target.Kind.NODE, step.node()), () -> words.ofStep(step));
    }

    /** On the root's range: what is left in blue, the bad values that went in green, and the good ones in red. */
    private void drawRange(Scene scene, Earning step, Box bar) {
        scene.figure(Shape.Form.SQUARE, bar, Paint.solid(Ink.PANEL));
        Reward.Range before = step.before();
        Reward.Range after = step.after().orElse(before);
        boolean maximising = trace.header().direction() == Direction.MAXIMIZE;
        fill(scene, bar, before.low(), after.low(), maximising ? Ink.GREEN : Ink.RED);
        fill(scene, bar, after.low(), after.high() + 1.0, step.after().isPresent() ? Ink.BLUE_TINT : Ink.RED);
        fill(scene, bar, after.high() + 1.0, before.high() + 1.0, maximising ? Ink.RED : Ink.GREEN);
    }

    private void fill(Scene scene, Box bar, double from, double to, Ink ink) {
        Reward.Range root = steps.get(0).root();
        double unit = bar.width() / (root.high() + 1.0 - root.low());
        if (to > from) {
            scene.figure(
                    Shape.Form.SQUARE,
                    new Box(
                            bar.x() + (from - root.low()) * unit,
                            bar.y(),
                            Math.max(1, (to - from) * unit),
                            bar.height()),
                    ink == Ink.BLUE_TINT ? Paint.outlined(ink, Ink.BLUE, 1) : Paint.solid(ink));
        }
    }

    private static String after(Earning step) {
        return step.after().map(LearnedNarration::range).orElse("none");
    }

    private String sum(Earning step) {
        return words.arithmetic(step)
                + (step.after().isPresent() ? " = " : ": ")
                + LearnedNarration.amount(step.reward());
    }
}
