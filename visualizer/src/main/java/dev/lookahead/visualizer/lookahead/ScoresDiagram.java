package dev.lookahead.visualizer.lookahead;

import dev.lookahead.settings.VariableOrder;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.ScoredItem;
import dev.lookahead.trace.VariableRanking;
import dev.lookahead.visualizer.narration.ScoreNarration;
import dev.lookahead.visualizer.position.GraphMarks;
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
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/** Variables or values in ranked order, with a bar for each score. It serves any heuristic that has scores. */
public final class ScoresDiagram implements Diagram {
    private static final double ROW = 26;
    private static final double LOWEST_ROW = 18;
    private static final double TOP = 54;
    private static final double WIDEST = 760;

    private final String heading;
    private final String note;
    private final List<Row> rows;

    /** A row with a {@code mark} is the one that was taken. */
    private record Row(String name, Optional<Float> score, String mark, ClickTarget target, Supplier<String> tooltip) {}

    private ScoresDiagram(String heading, String note, List<Row> rows) {
        this.heading = heading;
        this.note = note;
        this.rows = rows;
    }

    /** The answer to "why this variable?". */
    public static Diagram ofVariables(Snapshot snapshot) {
        Choice choice = snapshot.choice().orElse(null);
        if (choice == null) {
            return Diagram.notice(
                    snapshot.trace().header().hasModel()
                            ? "No variable is chosen here."
                            : "Another solver sends no scores.");
        }
        ScoreNarration narration = new ScoreNarration(snapshot.trace());
        VariableRanking ranking = choice.ranking();
        if (ranking.candidates().isEmpty()) {
            return Diagram.notice(narration.whyVariable(choice));
        }
        String mark = ranking.lastConflict() ? "last conflict" : "chosen";
        List<Row> rows = new ArrayList<>();
        if (ranking.candidates().stream().noneMatch(each -> each.item() == choice.variable())) {
            rows.add(variable(snapshot, choice.variable(), Optional.empty(), mark));
        }
        ranking.candidates()
                .forEach(each -> rows.add(variable(
                        snapshot,
                        each.item(),
                        Optional.of(each.score()),
                        each.item() == choice.variable() ? mark : "")));
        VariableOrder order = narration.order(ranking);
        return new ScoresDiagram(
                narration.whyVariable(choice),
                order.rule().isPresent()
                        ? "The chosen variable, and those with the closest scores."
                        : "The best candidates by " + order.scoreName() + "; the "
                                + (order.prefersLowScores() ? "lowest" : "highest") + " wins.",
                rows);
    }

    private static Row variable(Snapshot snapshot, int variable, Optional<Float> score, String mark) {
        return new Row(
                snapshot.graph().variable(variable).name(),
                score,
                mark,
                new ClickTarget(ClickTarget.Kind.VARIABLE, variable),
                () -> GraphMarks.variableTooltip(snapshot, variable));
    }

    static Diagram ofValues(Snapshot snapshot, Choice choice) {
        String name = snapshot.graph().variable(choice.variable()).name();
        boolean low = choice.hasLowestScore();
        List<Row> rows = choice.scores().stream()
                .sorted(Comparator.comparing((ScoredItem each) -> each.item() != choice.value())
                        .thenComparingDouble(each -> low ? each.score() : -each.score()))
                .map(each -> {
                    String label = name + " = " + snapshot.graph().label(choice.variable(), each.item());
                    return new Row(
                            label,
                            Optional.of(each.score()),
                            each.item() == choice.value() ? "chosen" : "",
                            new ClickTarget(ClickTarget.Kind.VARIABLE, choice.variable()),
                            () -> label + " scores " + Phrases.score(each.score()));
                })
                .toList();
        return new ScoresDiagram(
                snapshot.trace().header().settings().value().title() + ": a score for each value of " + name,
                "The " + (low ? "lowest" : "highest") + " wins. No look-ahead is made here.",
                rows);
    }

    @Override
    public Box extent() {
        return new Box(0, 0, 1, 1);
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        double width = scene.frame().width() - 2 * Theme.MARGIN;
        TextStyle bold = TextStyle.PLAIN.bold(true);
        TextStyle title = scene.width(heading, bold) <= width
                ? bold
                : TextStyle.SMALL.bold(true).in(ColourRole.TEXT);
        scene.text(scene.fitted(heading, width, title), Theme.MARGIN, 15, Scene.Anchor.START, title);
        double room = Math.max(LOWEST_ROW, scene.frame().height() - TOP - 2);
        List<Row> shown = rows.subList(0, Math.min(rows.size(), (int) (room / LOWEST_ROW)));
        String more = shown.size() < rows.size()
                ? " " + Phrases.number(rows.size() - shown.size()) + " more do not fit."
                : "";
        scene.text(
                scene.fitted(note + more, width, TextStyle.QUIET),
                Theme.MARGIN,
                36,
                Scene.Anchor.START,
                TextStyle.QUIET);
        double height = Math.min(ROW, room / shown.size());
        double left = 2 * Theme.MARGIN
                + Math.min(
                        width / 3,
                        shown.stream()
                                .mapToDouble(row -> scene.width(row.name(), bold))
                                .max()
                                .orElse(0));
        double right = Math.max(left + 1, Math.min(WIDEST, width) - scene.width("0.000000  last conflict", bold));
        DoubleSummaryStatistics range = DoubleStream.concat(
                        DoubleStream.of(0),
                        rows.stream().flatMap(row -> row.score().stream()).mapToDouble(score -> score))
                .summaryStatistics();
        double span = range.getMax() - range.getMin();
        DoubleUnaryOperator place = score -> left + (span == 0 ? 0 : (right - left) * (score - range.getMin()) / span);
        for (int i = 0; i < shown.size(); i++) {
            drawRow(scene, shown.get(i), new Box(left, TOP + i * height, right - left, height), place);
        }
    }

    private static void drawRow(Scene scene, Row row, Box lane, DoubleUnaryOperator place) {
        boolean taken = !row.mark().isEmpty();
        TextStyle type = TextStyle.PLAIN.bold(taken).in(taken ? ColourRole.GREEN : ColourRole.TEXT);
        scene.text(
                scene.fitted(row.name(), lane.x() - 2 * Theme.MARGIN + 1, type),
                lane.x() - Theme.MARGIN,
                lane.centreY(),
                Scene.Anchor.END,
                type);
        double zero = place.applyAsDouble(0);
        double tip = place.applyAsDouble(row.score().orElse(0f));
        if (row.score().isPresent()) {
            scene.figure(
                    Shape.Form.SQUARE,
                    new Box(Math.min(zero, tip), lane.y() + 3, Math.max(2, Math.abs(tip - zero)), lane.height() - 6),
                    ShapeStyle.solid(taken ? ColourRole.GREEN : ColourRole.BLUE));
        }
        scene.text(
                (row.score().map(Phrases::score).orElse("") + "  " + row.mark()).strip(),
                Math.max(zero, tip) + (row.score().isPresent() ? Theme.GAP + 2 : 0),
                lane.centreY(),
                Scene.Anchor.START,
                type);
        scene.hotspot(new Box(0, lane.y(), lane.right(), lane.height()), row.target(), row.tooltip());
    }
}
