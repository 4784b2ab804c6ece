package dev.lookahead.visualizer.graph;

import dev.lookahead.text.Phrases;
import dev.lookahead.visualizer.position.GraphMarks;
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
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Every variable and constraint, with the active set lit and the shortest paths drawn through it. */
final class LayeredDiagram implements Diagram {
    private static final int MOST_LOOSE_LABELS = 150;
    private static final int LONGEST_LOOSE_LABEL = 32;
    private static final int MOST_MARKS = 2500;
    private static final double SMALLEST_MARK = 3;

    private final LayeredLayout layout;
    private final VertexStyles looks;
    private final GraphEdges edges;
    private final Optional<Box> focus;

    LayeredDiagram(LayeredLayout layout, Snapshot snapshot, Highlights highlights) {
        this.layout = layout;
        looks = new VertexStyles(layout.units(), snapshot, highlights);
        edges = new GraphEdges(layout.units(), snapshot, looks, highlights.selected());
        focus = looks.focus().stream()
                .map(layout.units()::holding)
                .filter(unit -> unit != Units.NONE)
                .mapToObj(unit -> Box.around(layout.x(unit), layout.y(unit), 1, 1))
                .findFirst();
    }

    @Override
    public Box extent() {
        return layout.extent();
    }

    @Override
    public Optional<Box> focus() {
        return focus;
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        edges.forEach((edge, paint) -> scene.line(
                camera.x(layout.x(edge.variable())),
                camera.y(layout.y(edge.variable())),
                camera.x(layout.x(edge.constraint())),
                camera.y(layout.y(edge.constraint())),
                paint));
        List<LayeredLayout.Row> rows = layout.rows().stream()
                .filter(row -> scene.frame().grown(Theme.LARGE_TYPE).contains(0, camera.y(row.y())))
                .toList();
        boolean crowded = rows.stream()
                        .mapToDouble(row ->
                                Math.min(row.units().size(), scene.frame().width() / row.spacing() / camera.scaleX()))
                        .sum()
                > MOST_MARKS;
        Map<Integer, String> loose = new LinkedHashMap<>();
        rows.forEach(row -> drawRow(scene, camera, row, crowded, loose));
        if (!edges.isWhole()) {
            scene.tagIfFree(
                    "Only the paths' edges are drawn",
                    Theme.MARGIN,
                    scene.frame().bottom() - Theme.MARGIN,
                    Scene.Anchor.START,
                    TextStyle.SMALL);
        }
        loose.entrySet().stream()
                .sorted(Comparator.comparingInt(label -> -urgency(looks.of(label.getKey()))))
                .limit(MOST_LOOSE_LABELS)
                .forEach(label -> labelBeside(scene, camera, label.getKey(), label.getValue()));
    }

    /** Which loose labels get the room first: the branching variable's, then by prominence. */
    private static int urgency(VertexStyles.Look look) {
        return look.paint().equals(GraphMarks.BRANCHING) ? Integer.MAX_VALUE : look.prominence();
    }

    /** Draws names if there is room, else plain marks, else one line with only the prominent units marked. */
    private void drawRow(
            Scene scene, Camera camera, LayeredLayout.Row row, boolean crowded, Map<Integer, String> loose) {
        double across = row.spacing() * camera.scaleX();
        double down = row.clearance() * camera.scaleY();
        Optional<TextStyle> type = typeFor(scene, row, across, down, camera);
        double mark = crowded ? 0 : Math.min(14, 0.75 * Math.min(across, down));
        double y = camera.y(row.y());
        if (mark < SMALLEST_MARK) {
            scene.line(
                    camera.x(0),
                    y,
                    camera.x(row.units().size() * row.spacing()),
                    y,
                    ShapeStyle.line(
                            layout.isConstraint(row.units().get(0)) ? ColourRole.FAINT : ColourRole.EDGE,
                            Math.max(1, Math.min(down * 0.6, 4))));
        }
        for (int unit : row.units()) {
            double x = camera.x(layout.x(unit));
            VertexStyles.Look look = looks.of(unit);
            if (x < -across || x > scene.frame().right() + across) {
                continue;
            }
            if (type.isPresent()) {
                drawNamed(
                        scene,
                        unit,
                        Box.around(x, y, across - Theme.GAP, 1.9 * type.get().size()),
                        type.get());
                if (!looks.heatShare(unit).isEmpty()) {
                    loose.put(unit, looks.heatShare(unit));
                }
            } else if (mark >= SMALLEST_MARK || look.prominence() > (crowded ? 1 : 0)) {
                drawMark(scene, unit, x, y, mark);
                if (look.prominence() > 0 || mark >= 12) {
                    loose.put(
                            unit,
                            (Phrases.shortened(
                                                    Labels.shortened(layout.name(unit), LONGEST_LOOSE_LABEL),
                                                    LONGEST_LOOSE_LABEL)
                                            + " " + looks.heatShare(unit))
                                    .strip());
                }
            }
        }
    }

    /** Names are shortened only where much of them is left; otherwise a row shows them whole or not at all. */
    private static Optional<TextStyle> typeFor(
            Scene scene, LayeredLayout.Row row, double across, double down, Camera camera) {
        int largest = (int) Math.max(Theme.TYPE, Math.min(22, Theme.TYPE * camera.smallerScale()));
        return IntStream.iterate(largest, size -> size >= Theme.SMALL_TYPE - 1, size -> size - 1)
                .mapToObj(size -> new TextStyle(size, false, ColourRole.TEXT))
                .filter(type -> down >= 2.1 * type.size()
                        && (across >= scene.width(row.longestName(), type) + 1.2 * type.size() + Theme.GAP
                                || (type.size() == Theme.SMALL_TYPE && across >= 80)))
                .findFirst();
    }

    private void drawNamed(Scene scene, int unit, Box room, TextStyle type) {
        ShapeStyle paint = looks.of(unit).paint();
        String name = Labels.fitted(scene, layout.name(unit), room.width() - 1.1 * type.size(), type);
        Box box = Box.around(
                room.centreX(),
                room.centreY(),
                Math.max(room.height(), scene.width(name, type) + 1.2 * type.size()),
                room.height());
        looks.drawSelection(scene, unit, box, 3.5);
        scene.figure(layout.isConstraint(unit) ? Shape.Form.SQUARE : Shape.Form.PILL, box, paint);
        scene.text(
                name,
                box.centreX(),
                box.centreY(),
                Scene.Anchor.MIDDLE,
                paint.equals(GraphMarks.DROPPED) ? type.in(ColourRole.QUIET_TEXT) : type);
        scene.claim(box);
        addHotspot(scene, unit, box);
    }

    private void drawMark(Scene scene, int unit, double x, double y, double room) {
        VertexStyles.Look look = looks.of(unit);
        ShapeStyle paint = look.paint();
        double size = Math.max(room, look.prominence() > 1 ? 10 : SMALLEST_MARK);
        if (size < 9) {
            boolean warm = paint.fill() == ColourRole.HEAT_LOW || paint.fill() == ColourRole.HEAT_MIDDLE;
            paint = ShapeStyle.solid(
                    warm
                            ? paint.fill()
                            : paint.dashed()
                                    ? ColourRole.RULE
                                    : paint.stroke() == ColourRole.QUIET_TEXT && look.prominence() == 0
                                            ? ColourRole.EDGE
                                            : paint.stroke());
        }
        Box box = Box.around(x, y, size, size);
        looks.drawSelection(scene, unit, box, size < 12 ? 0 : 3);
        scene.figure(layout.isConstraint(unit) || size < 5 ? Shape.Form.SQUARE : Shape.Form.CIRCLE, box, paint);
        if (size >= 9) {
            scene.claim(box);
        }
        addHotspot(scene, unit, box.grown(2));
    }

    private void labelBeside(Scene scene, Camera camera, int unit, String text) {
        int prominence = looks.of(unit).prominence();
        boolean caption = text.equals(looks.heatShare(unit));
        TextStyle type = caption
                ? TextStyle.SMALL.bold(true).in(ColourRole.TEXT)
                : prominence > 1 ? TextStyle.PLAIN.bold(prominence > 2) : TextStyle.SMALL;
        double x = camera.x(layout.x(unit));
        double y = camera.y(layout.y(unit));
        double edge = scene.width(layout.name(unit), TextStyle.PLAIN) / 2 + 2 * Theme.MARGIN;
        if (caption
                && (scene.tagIfFree(text, x + edge, y, Scene.Anchor.START, type)
                        || scene.tagIfFree(text, x - edge + Theme.GAP, y, Scene.Anchor.END, type))) {
            return;
        }
        double half = prominence > 1 ? scene.width(text, type) / 2 + 2 : 0;
        double inFrame = scene.frame().contains(x, y)
                ? Math.max(half, Math.min(scene.frame().right() - half, x))
                : x;
        double offset = (caption ? -14 : 9) + (caption ? -1 : 1) * type.lineHeight() / 2;
        if (!scene.tagIfFree(text, inFrame, y - offset, Scene.Anchor.MIDDLE, type) && prominence > 1) {
            scene.tagIfFree(text, inFrame, y + offset, Scene.Anchor.MIDDLE, type);
        }
    }

    private void addHotspot(Scene scene, int unit, Box box) {
        scene.hotspot(box, looks.target(unit), () -> looks.tooltip(unit));
    }
}
