package dev.lookahead.visualizer.graph;

import static java.util.Objects.requireNonNull;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.text.Phrases;
import dev.lookahead.visualizer.position.GraphMarks;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.ClickTarget;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Legend;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.ShapeStyle;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The shortest paths from the branching variable to the objective, with what the fixpoint did along them. */
public final class PathsDiagram implements Diagram {
    public static final Legend LEGEND = new Legend(
            new Legend.Entry(Shape.Form.CIRCLE, GraphMarks.VARIABLE, "variable: before → after"),
            new Legend.Entry(Shape.Form.SQUARE, GraphMarks.ACTIVE, "constraint"));

    private static final double COLUMN = 300;
    private static final double NARROWEST_CARD = 95;
    private static final double LAYER = 72;
    private static final double CAPTION = 16;
    private static final int MOST_COLUMNS = 40;
    private static final BigInteger MOST_COUNTED = BigInteger.valueOf(1_000_000_000);

    private final List<List<FoldedPaths.Card>> rows;
    private final Map<FoldedPaths.Card, PathCard> cards = new LinkedHashMap<>();
    private final List<String> captions = new ArrayList<>();
    private final Box extent;
    private final int focusRow;

    private PathsDiagram(Vertices vertices, Snapshot snapshot, PathLayers layers, IntList selected) {
        FoldedPaths paths = new FoldedPaths(vertices, layers);
        rows = paths.rows();
        Units units = new Units(
                vertices, paths.cards().stream().map(FoldedPaths.Card::members).toList());
        VertexStyles looks = new VertexStyles(units, snapshot, Highlights.ofSelection(selected));
        paths.cards().forEach(card -> cards.put(card, new PathCard(card, cards.size(), vertices, looks, snapshot)));
        snapshot.shownDomains()
                .ifPresent(
                        shown -> captions.add(shown.beforeTitle() + " → " + Phrases.uncapitalised(shown.afterTitle())));
        if (paths.cards().stream().anyMatch(card -> card.members().size() > 1)) {
            captions.add((paths.pathCount().compareTo(MOST_COUNTED) > 0
                            ? "Over a billion paths"
                            : Phrases.count(paths.pathCount().longValue(), "path"))
                    + " of " + Phrases.count(paths.length(), "constraint"));
        }
        BitSet focus = looks.focus();
        focusRow = IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).stream()
                        .anyMatch(card -> card.members().ints().anyMatch(focus::get)))
                .findFirst()
                .orElse(0);
        int columns =
                Math.min(MOST_COLUMNS, rows.stream().mapToInt(List::size).max().orElse(1));
        // Captions keep their size as the diagram shrinks, so they get more of it the more rows there are.
        double top = Math.max(1, captions.size())
                * CAPTION
                * Math.min(1 / readableScaleY(), Math.max(1.25, rows.size() / 4.0));
        extent = new Box(0, -top, columns * COLUMN, rows.size() * LAYER + top);
    }

    public static Diagram of(Snapshot snapshot) {
        return of(new Vertices(snapshot.graph()), snapshot, IntList.EMPTY);
    }

    static Diagram of(Vertices vertices, Snapshot snapshot, IntList selected) {
        ConstraintGraph graph = snapshot.graph();
        PathLayers layers = PathLayers.of(graph, snapshot.variable());
        if (!layers.layers().isEmpty()) {
            return new PathsDiagram(vertices, snapshot, layers, selected);
        }
        return Diagram.notice(
                !snapshot.trace().header().hasModel()
                        ? "Without the model there are no paths to show."
                        : graph.objective() == ConstraintGraph.NONE
                                ? "This model has no objective, so there are no paths to it."
                                : snapshot.variable() == ConstraintGraph.NONE
                                        ? "No variable is chosen here."
                                        : "No path leads from "
                                                + graph.variable(snapshot.variable())
                                                        .name() + " to the objective.");
    }

    /** The constraints of the card that a click has landed on. */
    IntList constraintsAt(ClickTarget target) {
        return target.kind() == ClickTarget.Kind.CONSTRAINT
                ? IntList.of(target.index())
                : cards.values().stream()
                        .skip(target.index())
                        .findFirst()
                        .map(PathCard::constraints)
                        .orElse(IntList.EMPTY);
    }

    @Override
    public Box extent() {
        return extent;
    }

    @Override
    public double readableScaleY() {
        return 0.255;
    }

    @Override
    public Optional<Box> focus() {
        return Optional.of(Box.around(extent.centreX(), focusRow == 0 ? extent.y() : (focusRow + 0.5) * LAYER, 1, 1));
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        int size = (int) Math.max(
                Theme.SMALL_TYPE,
                Math.min(24, Theme.TYPE * Math.min(camera.scaleY(), Math.max(0.95, camera.scaleX()))));
        TextStyle type = new TextStyle(size, false, ColourRole.TEXT);
        List<PlacedRow> placed = new ArrayList<>();
        PlacedRow above = new PlacedRow(Map.of(), null);
        for (int row = 0; row < rows.size(); row++) {
            PlacedRow here = place(scene, row, above, camera, type);
            connect(scene, row, above, here);
            placed.add(here);
            above = here;
        }
        Set<FoldedPaths.Card> drawn = new HashSet<>();
        for (int row = 0; row < rows.size(); row++) {
            PlacedRow here = placed.get(row);
            here.boxes().forEach((card, box) -> {
                if (!drawn.add(card)) {
                    scene.line(
                            box.centreX(), box.y(), box.centreX(), box.bottom(), ShapeStyle.line(ColourRole.BLUE, 2));
                } else if (box.overlaps(scene.frame())) {
                    requireNonNull(cards.get(card)).draw(scene, box, type);
                }
            });
            Box rest = here.rest();
            if (rest != null) {
                TextStyle quiet = type.in(ColourRole.QUIET_TEXT);
                scene.figure(Shape.Form.ROUNDED, rest, ShapeStyle.outlined(ColourRole.PANEL, ColourRole.RULE, 1));
                String text = Phrases.number(rows.get(row).size() - here.boxes().size()) + " more";
                scene.text(
                        scene.fitted(text, rest.width(), quiet),
                        rest.centreX(),
                        rest.centreY(),
                        Scene.Anchor.MIDDLE,
                        quiet);
            }
        }
        drawCaptions(scene, camera, placed.get(0));
    }

    /** Above the first row, with a gap as far as the pane has room for one. */
    private void drawCaptions(Scene scene, Camera camera, PlacedRow first) {
        double pitch = TextStyle.SMALL.lineHeight() + 0.5;
        double height = captions.size() * pitch;
        double cardTop =
                first.boxes().values().stream().mapToDouble(Box::y).min().orElse(camera.y(0));
        double top = cardTop - height - Math.max(0, Math.min(Theme.GAP, cardTop - height));
        for (int i = 0; i < captions.size(); i++) {
            scene.textIfFree(
                    scene.fitted(captions.get(i), scene.frame().width() - 2 * Theme.MARGIN, TextStyle.SMALL),
                    scene.frame().centreX(),
                    top + (i + 0.5) * pitch,
                    Scene.Anchor.MIDDLE,
                    TextStyle.SMALL);
        }
    }

    /** A row on screen. {@code rest} stands for the cards that there is no room for, if any. */
    private record PlacedRow(
            Map<FoldedPaths.Card, Box> boxes, @Nullable Box rest) {
        @Nullable
        Box boxOf(FoldedPaths.Card card) {
            return boxes.containsKey(card) ? boxes.get(card) : rest;
        }
    }

    /** As many cards as fit at this zoom, each beneath those that lead to it; if not all, the most important. */
    private PlacedRow place(Scene scene, int row, PlacedRow above, Camera camera, TextStyle type) {
        double width = extent.width() * camera.scaleX();
        int room = Math.max(2, (int) (width / NARROWEST_CARD));
        boolean all = rows.get(row).size() <= room;
        List<FoldedPaths.Card> shown = rows.get(row).stream()
                .sorted(Comparator.comparingInt(
                        card -> all ? 0 : -requireNonNull(cards.get(card)).importance()))
                .limit(all ? room : room - 1)
                .sorted(Comparator.comparingDouble(card -> sources(row, card).stream()
                        .map(above::boxOf)
                        .filter(Objects::nonNull)
                        .mapToDouble(Box::centreX)
                        .average()
                        .orElse(0)))
                .toList();
        int slots = shown.size() + (all ? 0 : 1);
        double pitch = Math.min(width / slots, 1.3 * COLUMN * type.size() / Theme.TYPE);
        double cardWidth = Math.max(4, pitch - 2 * Theme.GAP);
        double tallest = LAYER * camera.scaleY() * 0.8;
        boolean wraps = tallest >= 3 * type.lineHeight() + 1
                && shown.stream()
                        .anyMatch(card -> requireNonNull(cards.get(card)).wraps(scene, cardWidth, type));
        double text = (wraps ? 3 : tallest >= 2 * type.lineHeight() + 1 ? 2 : 1) * type.lineHeight();
        // Padding gives way to the lines between rows.
        double height = Math.min(tallest, Math.max(text + 2, Math.min(text + 10, tallest * 0.85)));
        IntFunction<Box> slot = i -> Box.around(
                camera.x(extent.centreX()) + (i - (slots - 1) / 2.0) * pitch,
                camera.y((row + 0.5) * LAYER),
                cardWidth,
                height);
        Map<FoldedPaths.Card, Box> boxes = new LinkedHashMap<>();
        shown.forEach(card -> boxes.put(card, slot.apply(boxes.size())));
        return new PlacedRow(boxes, all ? null : slot.apply(shown.size()));
    }

    /** The cards in the row above that lead to this one: itself, if it is a chain that began there. */
    private Set<FoldedPaths.Card> sources(int row, FoldedPaths.Card card) {
        return row > 0 && rows.get(row - 1).contains(card) ? Set.of(card) : card.above();
    }

    private void connect(Scene scene, int row, PlacedRow above, PlacedRow here) {
        for (FoldedPaths.Card card : rows.get(row)) {
            for (FoldedPaths.Card source : sources(row, card)) {
                Box from = requireNonNull(above.boxOf(source));
                Box to = requireNonNull(here.boxOf(card));
                boolean both = above.boxes().containsKey(source) && here.boxes().containsKey(card);
                scene.line(
                        from.centreX(),
                        from.bottom(),
                        to.centreX(),
                        to.y(),
                        both ? ShapeStyle.line(ColourRole.BLUE, 2) : ShapeStyle.line(ColourRole.EDGE, 1));
            }
        }
    }
}
