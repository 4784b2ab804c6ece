package dev.lookahead.visualizer.lookahead;

import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.ScoredItem;
import dev.lookahead.trace.explanation.DecisionText;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.visualizer.narration.Narration;
import dev.lookahead.visualizer.position.Position;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A decision of a user's rule as a table: its look-aheads in their order, and its scores and remarks beside their values. */
final class RuleDiagram implements Diagram {
    private static final List<String> HEADINGS = List.of("", "runs", "outcome", "without RF", "score", "remark");
    private static final int SCORE = HEADINGS.indexOf("score");
    private static final double SHORTEST_LANE = 40;
    private static final double WIDEST_SHARE = 0.34;

    private final Snapshot snapshot;
    private final Choice choice;
    private final DecisionText text;
    private final boolean decided;
    private final Map<Integer, Float> scores = new HashMap<>();
    private final Map<Integer, String> remarks = new HashMap<>();
    private final Map<Integer, Finding> findings = new HashMap<>();
    private final Map<Integer, Integer> lastTried = new HashMap<>();
    private final List<Row> rows = new ArrayList<>();

    /** A look-ahead, or a value that has only a score or a remark. */
    private record Row(int lookAhead, OptionalInt value) {}

    private record Cell(String text, ColourRole colour) {}

    RuleDiagram(Snapshot snapshot, Choice choice) {
        this.snapshot = snapshot;
        this.choice = choice;
        text = new DecisionText(snapshot.trace());
        Position at = snapshot.position();
        int count = choice.lookAheads().size();
        decided = at.isInLookAhead() ? at.lookAhead() == count - 1 && !snapshot.isConcealed() : !snapshot.isConcealed();
        for (int i = 0; i < count; i++) {
            OptionalInt value = choice.lookAheads().get(i) instanceof LookAhead.OfValue tried
                    ? OptionalInt.of(tried.value())
                    : OptionalInt.empty();
            if (value.isPresent()) {
                lastTried.put(value.getAsInt(), i);
            }
            // Later look-aheads stay hidden, so that students can predict them.
            if (decided || i <= at.lookAhead()) {
                rows.add(new Row(i, value));
            }
        }
        for (ScoredItem scored : choice.scores()) {
            scores.put(scored.item(), scored.score());
        }
        choice.notes()
                .remarks()
                .forEach(remark -> remark.value().ifPresent(value -> remarks.put(value, remark.text())));
        snapshot.findings().stream()
                .filter(finding -> finding.kind() != Finding.Kind.DIFFERENT_CHOICE)
                .forEach(finding -> findings.put(finding.lookAhead(), finding));
        Set<Integer> untried = new TreeSet<>(scores.keySet());
        untried.addAll(remarks.keySet());
        if (!isRefuted()) {
            untried.add(choice.value());
        }
        untried.stream()
                .filter(value -> decided && !lastTried.containsKey(value))
                .forEach(value -> rows.add(new Row(Position.NONE, OptionalInt.of(value))));
    }

    /** Whether a rule's decision has more than the pictures of BIVS and RLA can show. */
    static boolean isNeededFor(Snapshot snapshot, Choice choice) {
        return snapshot.trace().header().settings().value().rule().isPresent()
                && choice.reason() == Choice.Reason.HEURISTIC
                && (!choice.scores().isEmpty()
                        || !choice.notes().remarks().isEmpty()
                        || choice.mixesActiveSets()
                        || choice.lookAheads().stream()
                                        .map(Object::getClass)
                                        .distinct()
                                        .count()
                                > 1
                        || (!choice.lookAheads().isEmpty()
                                && !snapshot.trace().header().hasObjective()));
    }

    @Override
    public Box extent() {
        return new Box(0, 0, 1, 1);
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        Lettering lettering = new Lettering(scene);
        double line = lettering.line();
        Box band = new Box(Theme.MARGIN, 3, scene.frame().width() - 2 * Theme.MARGIN, line);
        lettering.write(band, Scene.Anchor.START, lettering.plain().bold(true), heading());
        List<String> notes = choice.notes().remarks().stream()
                .filter(remark -> decided && remark.value().isEmpty())
                .map(remark -> remark.text())
                .toList();
        for (String note : notes) {
            band = below(band);
            lettering.write(band, Scene.Anchor.START, lettering.small(), note);
        }
        band = below(band);
        List<Row> shown = mostTelling(Math.max(1, (int) ((scene.frame().height() - band.bottom()) / line)));
        List<List<Cell>> table = shown.stream().map(this::cells).toList();
        double[] edges = edges(scene, lettering, table, band);
        String omitted = shown.size() < rows.size() ? shown.size() + " of " + Phrases.number(rows.size()) : "";
        drawCells(
                lettering,
                band,
                edges,
                Stream.concat(Stream.of(omitted), HEADINGS.stream().skip(1))
                        .map(heading -> new Cell(heading, ColourRole.QUIET_TEXT))
                        .toList(),
                lettering.small());
        scene.line(band.x(), band.bottom(), band.right(), band.bottom(), ShapeStyle.line(ColourRole.RULE, 1));
        for (int i = 0; i < shown.size(); i++) {
            band = below(band);
            addSlot(scene, band, shown.get(i));
            drawCells(lettering, band, edges, table.get(i), lettering.plain().bold(isChosen(shown.get(i))));
            if (!table.get(i).get(SCORE).text().isEmpty()) {
                double left = edges[edges.length - 1];
                drawScore(scene, new Box(left, band.y() + line / 4, band.right() - left, line / 2), shown.get(i));
            }
        }
    }

    /** A bar from zero, in the room that the table leaves. */
    private void drawScore(Scene scene, Box lane, Row row) {
        DoubleSummaryStatistics range = DoubleStream.concat(
                        DoubleStream.of(0), scores.values().stream().mapToDouble(score -> score))
                .summaryStatistics();
        if (decided && lane.width() >= SHORTEST_LANE && range.getMax() > range.getMin()) {
            double unit = lane.width() / (range.getMax() - range.getMin());
            double score = scores.getOrDefault(row.value().orElseThrow(), 0f);
            scene.figure(
                    Shape.Form.SQUARE,
                    new Box(
                            lane.x() + unit * (Math.min(0, score) - range.getMin()),
                            lane.y(),
                            Math.max(1, unit * Math.abs(score)),
                            lane.height()),
                    ShapeStyle.solid(isChosen(row) ? ColourRole.GREEN : ColourRole.BLUE));
        }
    }

    private String heading() {
        if (!decided) {
            return text.heuristic() + " looks at " + text.variable(choice);
        }
        return isRefuted() ? text.heuristic() + " fails the node" : text.picks(choice);
    }

    private static Box below(Box band) {
        return new Box(band.x(), band.bottom(), band.width(), band.height());
    }

    /** As many rows as fit, in their order: the position's, the chosen value's, those with something noted, then the nearest. */
    private List<Row> mostTelling(int most) {
        Position at = snapshot.position();
        float chosen = choice.chosenScore();
        Comparator<Row> first = Comparator.comparing(
                        (Row row) -> !at.isInLookAhead() || row.lookAhead() != at.lookAhead())
                .thenComparing(row -> !isChosen(row))
                .thenComparingInt(row -> at.isInLookAhead() ? Math.abs(row.lookAhead() - at.lookAhead()) : 0)
                .thenComparing(row -> row.value().stream().noneMatch(remarks::containsKey))
                .thenComparingDouble(row -> Math.abs(row.value().stream()
                                .mapToDouble(value -> scores.getOrDefault(value, Float.POSITIVE_INFINITY))
                                .findFirst()
                                .orElse(chosen)
                        - chosen));
        return IntStream.range(0, rows.size())
                .boxed()
                .sorted(Comparator.comparing(rows::get, first))
                .limit(most)
                .sorted()
                .map(rows::get)
                .toList();
    }

    private boolean isRefuted() {
        return snapshot.node().outcome() == NodeOutcome.REFUTED;
    }

    private boolean isChosen(Row row) {
        return decided && !isRefuted() && row.value().equals(OptionalInt.of(choice.value()));
    }

    private List<Cell> cells(Row row) {
        int index = row.lookAhead();
        LookAhead lookAhead =
                index == Position.NONE ? null : choice.lookAheads().get(index);
        Finding finding = findings.get(index);
        // What a rule noted may rest on all its look-aheads on the value, so it shows only once they are made.
        OptionalInt noted = row.value().stream()
                .filter(value -> decided
                        || lastTried.getOrDefault(value, 0)
                                <= snapshot.position().lookAhead())
                .findFirst();
        Float score = noted.isPresent() ? scores.get(noted.getAsInt()) : null;
        boolean last = noted.isPresent() && lastTried.getOrDefault(noted.getAsInt(), index) == index;
        return List.of(
                new Cell(
                        lookAhead == null
                                ? snapshot.graph()
                                        .assignment(
                                                choice.variable(), row.value().orElseThrow())
                                : text.restriction(choice, lookAhead),
                        isChosen(row) ? ColourRole.GREEN : ColourRole.TEXT),
                new Cell(lookAhead == null ? "" : activeSet(index), ColourRole.BLUE),
                new Cell(
                        lookAhead == null ? "" : outcome(lookAhead),
                        lookAhead != null && lookAhead.failed() ? ColourRole.RED : ColourRole.TEXT),
                new Cell(finding == null ? "" : outcome(finding.full()), ColourRole.VIOLET),
                new Cell(score == null ? "" : Phrases.score(score), ColourRole.TEXT),
                new Cell(last ? remarks.getOrDefault(noted.getAsInt(), "") : "", ColourRole.TEXT));
    }

    private String activeSet(int index) {
        int id = choice.activeSetOf(index);
        if (snapshot.isWhatIf()) {
            return "";
        }
        return id == Choice.ALL_CONSTRAINTS
                ? "all"
                : Phrases.number(snapshot.trace().activeSet(id).size()) + " of "
                        + Phrases.number(snapshot.graph().constraints().size());
    }

    private String outcome(LookAhead lookAhead) {
        if (lookAhead.failed()) {
            return "fails";
        }
        if (lookAhead instanceof LookAhead.OfWindow) {
            return "leaves " + text.values(choice, lookAhead.remaining());
        }
        return snapshot.trace().header().hasObjective()
                ? (text.isMaximising() ? "≤ " : "≥ ") + lookAhead.bound().getAsInt()
                : "holds";
    }

    /** Where each column starts, and the last ends. An empty column takes no room, and the remarks take what is left. */
    private static double[] edges(Scene scene, Lettering lettering, List<List<Cell>> table, Box band) {
        double[] edges = new double[HEADINGS.size() + 1];
        edges[0] = band.x();
        for (int column = 0; column < HEADINGS.size(); column++) {
            double width = 0;
            for (List<Cell> row : table) {
                String cell = row.get(column).text();
                if (!cell.isEmpty()) {
                    width = Math.max(width, scene.width(cell, lettering.plain().bold(true)));
                    width = Math.max(width, scene.width(HEADINGS.get(column), lettering.small()));
                }
            }
            double most = column == HEADINGS.size() - 1 ? band.width() : WIDEST_SHARE * band.width();
            edges[column + 1] = Math.min(
                    band.right() + Theme.MARGIN,
                    edges[column] + (width == 0 ? 0 : Math.min(width + 1, most) + Theme.MARGIN));
        }
        return edges;
    }

    private static void drawCells(Lettering lettering, Box band, double[] edges, List<Cell> cells, TextStyle type) {
        for (int column = 0; column < cells.size(); column++) {
            double width = edges[column + 1] - edges[column] - Theme.MARGIN;
            if (width > 0) {
                lettering.write(
                        new Box(edges[column], band.y(), width, band.height()),
                        Scene.Anchor.START,
                        type.in(cells.get(column).colour()),
                        cells.get(column).text());
            }
        }
    }

    private void addSlot(Scene scene, Box band, Row row) {
        Box box = new Box(4, band.y(), scene.frame().width() - 8, band.height());
        int index = row.lookAhead();
        if (index != Position.NONE && index == snapshot.position().lookAhead()) {
            scene.figure(Shape.Form.ROUNDED, box, ShapeStyle.outlined(ColourRole.AMBER_TINT, ColourRole.AMBER, 1));
        }
        String remark = decided && row.value().isPresent()
                ? remarks.getOrDefault(row.value().getAsInt(), "")
                : "";
        if (index == Position.NONE) {
            scene.hotspot(box, new ClickTarget(ClickTarget.Kind.VARIABLE, choice.variable()), () -> remark);
        } else {
            scene.hotspot(
                    box,
                    new ClickTarget(ClickTarget.Kind.LOOK_AHEAD, index),
                    () -> (new Narration(snapshot.trace()).ofLookAhead(choice, index) + "\n" + remark).strip());
        }
    }
}
