package dev.lookahead.visualizer.learned;

import static java.util.Objects.requireNonNull;

import dev.lookahead.settings.ValueSelection;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.ScoredItem;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.visualizer.narration.Narration;
import dev.lookahead.visualizer.position.Recomputation;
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
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** A bar for each value's Q-value, over a row for what each look-ahead heuristic makes of the same values. */
public final class QValuesDiagram implements Diagram {
    private static final double HEADING = 30;
    private static final double ROW = 26;
    private static final double LABEL = 18;
    private static final double NARROWEST = 46;
    private static final double WIDEST = 110;
    private static final TextStyle BOLD = TextStyle.PLAIN.bold(true);

    private final Snapshot snapshot;
    private final Choice choice;
    private final Narration narration;
    private final Map<ValueSelection, SearchNode.Decided> rivals;

    /** What a rival says of one value; {@code best} if it rates none higher. */
    private record Verdict(String text, boolean best, boolean failed) {}

    public QValuesDiagram(Snapshot snapshot, Choice choice) {
        this.snapshot = snapshot;
        this.choice = choice;
        narration = new Narration(snapshot.trace());
        rivals = snapshot.recomputation().map(Recomputation::rivals).orElse(Map.of());
    }

    @Override
    public Box extent() {
        return new Box(0, 0, 1, 1);
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        double width = scene.frame().width() - 2 * Theme.MARGIN;
        double gutter = Math.min(
                width / 3,
                Theme.GAP
                        + Stream.concat(
                                        Stream.of("Q-value", name()),
                                        rivals.keySet().stream().map(this::title))
                                .mapToDouble(text -> scene.width(text, BOLD))
                                .max()
                                .orElse(0));
        List<ScoredItem> shown = best((int) Math.max(1, (width - gutter) / NARROWEST));
        drawHeading(scene, shown.size());
        double row = Math.min(ROW, scene.frame().height() / 7);
        double floor = scene.frame().height() - 4 - (1 + rivals.size()) * row;
        Box bars = new Box(0, HEADING + LABEL, 0, Math.max(1, floor - HEADING - LABEL));
        double high =
                Math.max(0, shown.stream().mapToDouble(ScoredItem::score).max().orElse(0));
        double low =
                Math.min(0, shown.stream().mapToDouble(ScoredItem::score).min().orElse(0));
        DoubleUnaryOperator level =
                q -> high == low ? bars.bottom() : bars.y() + bars.height() * (high - q) / (high - low);
        double column = Math.min(WIDEST, (width - gutter) / shown.size());
        double left = Theme.MARGIN + gutter;

        caption(scene, "Q-value", bars.centreY(), gutter, TextStyle.QUIET);
        caption(scene, name(), floor + row / 2, gutter, BOLD);
        List<ValueSelection> heuristics = List.copyOf(rivals.keySet());
        for (int r = 0; r < heuristics.size(); r++) {
            caption(scene, title(heuristics.get(r)), floor + (r + 1.5) * row, gutter, TextStyle.QUIET);
        }
        for (int i = 0; i < shown.size(); i++) {
            ScoredItem each = shown.get(i);
            Box lane = new Box(left + i * column, HEADING, column, scene.frame().height() - HEADING - 2);
            drawBar(scene, each, lane, level, floor + row / 2);
            for (int r = 0; r < heuristics.size(); r++) {
                drawVerdict(
                        scene,
                        requireNonNull(rivals.get(heuristics.get(r))),
                        each.item(),
                        Box.around(lane.centreX(), floor + (r + 1.5) * row, Math.min(64, column - 6), row - 4));
            }
        }
        double zero = level.applyAsDouble(0);
        scene.line(left, zero, left + shown.size() * column, zero, ShapeStyle.line(ColourRole.EDGE, 1));
    }

    /** The values to show, in domain order: any that a heuristic picks, then those with the highest Q-values. */
    private List<ScoredItem> best(int most) {
        return choice.scores().stream()
                .sorted(Comparator.comparing((ScoredItem each) -> each.item() != choice.value())
                        .thenComparing(each -> rivals.values().stream().noneMatch(rival -> picks(rival, each.item())))
                        .thenComparingDouble(each -> -each.score()))
                .limit(most)
                .sorted(Comparator.comparingInt(ScoredItem::item))
                .toList();
    }

    private void drawHeading(Scene scene, int shown) {
        String agreement = new LearnedNarration(snapshot.trace()).agreement(choice, rivals);
        String rest = (agreement.isEmpty() ? "" : ". ") + agreement + ".";
        String title = "The network picks " + narration.branch(choice, true) + rest;
        double right = scene.frame().right() - Theme.MARGIN;
        if (scene.width(title, BOLD) > right - Theme.MARGIN) {
            title = "It picks " + snapshot.graph().label(choice.variable(), choice.value()) + rest;
        }
        scene.text(
                scene.fitted(title, right - Theme.MARGIN, BOLD), Theme.MARGIN, HEADING / 2, Scene.Anchor.START, BOLD);
        if (shown < choice.scores().size()) {
            scene.textIfFree(
                    shown + " of " + Phrases.count(choice.scores().size(), "value"),
                    right,
                    HEADING / 2,
                    Scene.Anchor.END,
                    TextStyle.QUIET);
        }
    }

    private static void caption(Scene scene, String text, double y, double gutter, TextStyle type) {
        scene.text(scene.fitted(text, gutter, type), Theme.MARGIN, y, Scene.Anchor.START, type);
    }

    private void drawBar(Scene scene, ScoredItem each, Box lane, DoubleUnaryOperator level, double labelY) {
        boolean chosen = each.item() == choice.value();
        if (chosen) {
            scene.figure(Shape.Form.ROUNDED, lane, ShapeStyle.solid(ColourRole.GREEN_TINT));
        }
        double zero = level.applyAsDouble(0);
        double tip = level.applyAsDouble(each.score());
        double top = Math.min(zero, tip);
        double breadth = Math.min(56, lane.width() * 0.62);
        scene.figure(
                Shape.Form.SQUARE,
                new Box(lane.centreX() - breadth / 2, top, breadth, Math.max(1, Math.abs(tip - zero))),
                ShapeStyle.solid(chosen ? ColourRole.GREEN : ColourRole.BLUE));
        TextStyle figure = TextStyle.SMALL.bold(chosen).in(ColourRole.TEXT);
        String q = LearnedNarration.q(each.score());
        scene.text(
                scene.fitted(
                        scene.width(q, figure) <= lane.width() - 2 ? q : LearnedNarration.amount(each.score()),
                        lane.width(),
                        figure),
                lane.centreX(),
                top - LABEL / 2,
                Scene.Anchor.MIDDLE,
                figure);
        String label = snapshot.graph().label(choice.variable(), each.item());
        scene.text(scene.fitted(label, lane.width(), BOLD), lane.centreX(), labelY, Scene.Anchor.MIDDLE, BOLD);
        scene.hotspot(
                lane,
                new ClickTarget(ClickTarget.Kind.VARIABLE, choice.variable()),
                () -> name() + " = " + label + " has the Q-value " + q
                        + ": the network's estimate of the reward still to come.");
    }

    /** A rival's pick is solid, in green if it is the network's too; values that it rates as highly are outlined. */
    private void drawVerdict(Scene scene, SearchNode.Decided rival, int value, Box cell) {
        Verdict verdict = verdict(rival, value);
        boolean picked = picks(rival, value);
        ColourRole colourRole = value == choice.value() ? ColourRole.GREEN : ColourRole.BLUE;
        if (picked || verdict.best()) {
            scene.figure(
                    Shape.Form.ROUNDED,
                    cell,
                    ShapeStyle.outlined(picked ? colourRole : ColourRole.PAPER, colourRole, 1));
        }
        TextStyle type = picked
                ? BOLD.in(ColourRole.PAPER)
                : TextStyle.PLAIN.in(
                        verdict.failed() ? ColourRole.RED : verdict.best() ? ColourRole.TEXT : ColourRole.QUIET_TEXT);
        scene.text(
                scene.fitted(verdict.text(), cell.width(), type),
                cell.centreX(),
                cell.centreY(),
                Scene.Anchor.MIDDLE,
                type);
    }

    private static boolean picks(SearchNode.Decided rival, int value) {
        return !rival.refuted() && rival.choice().value() == value;
    }

    private static Verdict verdict(SearchNode.Decided rival, int value) {
        List<LookAhead> lookAheads = rival.choice().lookAheads();
        if (lookAheads.isEmpty()) {
            return new Verdict("", false, false);
        }
        LookAhead decisive = lookAheads.get(rival.choice().decisiveLookAhead());
        if (decisive instanceof LookAhead.OfWindow) {
            boolean left = !decisive.failed() && decisive.remaining().contains(value);
            return new Verdict(left ? "stays" : decisive.failed() ? "fails" : "goes", left, decisive.failed());
        }
        return lookAheads.stream()
                .filter(each -> each instanceof LookAhead.OfValue tried && tried.value() == value)
                .findFirst()
                .map(tried -> tried.failed()
                        ? new Verdict("fails", false, true)
                        : new Verdict(
                                Integer.toString(tried.bound().getAsInt()),
                                tried.bound().equals(decisive.bound()),
                                false))
                .orElse(new Verdict("", false, false));
    }

    private String title(ValueSelection heuristic) {
        Choice rival = requireNonNull(rivals.get(heuristic)).choice();
        return !rival.lookAheads().isEmpty()
                        && rival.lookAheads().get(rival.decisiveLookAhead()) instanceof LookAhead.OfWindow window
                ? heuristic.title() + ": " + narration.restriction(rival, window)
                : heuristic.title() + ": " + narration.boundName();
    }

    private String name() {
        return snapshot.graph().variable(choice.variable()).name();
    }
}
