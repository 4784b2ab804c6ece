package dev.lookahead.visualizer.graph;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.trace.analysis.ConstraintHeat;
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
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The model, with the active set lit and the shortest paths drawn through it. Making one takes a pass over the graph. */
public final class GraphDiagram implements Diagram {
    public static final Legend LEGEND = new Legend(
            new Legend.Entry(Shape.Form.CIRCLE, GraphMarks.BRANCHING, "branching"),
            new Legend.Entry(Shape.Form.CIRCLE, GraphMarks.OBJECTIVE, "objective"),
            new Legend.Entry(Shape.Form.SQUARE, GraphMarks.ACTIVE, "active"),
            new Legend.Entry(Shape.Form.SQUARE, GraphMarks.DROPPED, "dropped"),
            new Legend.Entry(Shape.Form.SQUARE, GraphMarks.FAILED, "failed"),
            new Legend.Entry(Shape.Form.SQUARE, GraphMarks.CULPRIT, "culprit"));

    public static final Legend CORE_LEGEND = new Legend(
            new Legend.Entry(Shape.Form.SQUARE, GraphMarks.CULPRIT, "in the core"),
            new Legend.Entry(Shape.Form.CIRCLE, GraphMarks.ENTANGLED, "its variables"),
            new Legend.Entry(Shape.Form.SQUARE, GraphMarks.DROPPED, "not needed"));

    private static final int MOST_LOOSE_LABELS = 150;
    private static final int MOST_MARKS = 2500;
    private static final double SMALLEST_MARK = 3;

    private final GraphLayout layout;
    private final VertexStyles looks;
    private final GraphEdges edges;
    private final GraphLayout.@Nullable Unit focus;

    /** {@code found} are the vertices that the user searched for. With heat, constraints are coloured by that. */
    public GraphDiagram(GraphLayout layout, Snapshot snapshot, BitSet found, @Nullable ConstraintHeat heat) {
        this(layout, snapshot, found, heat, IntList.EMPTY);
    }

    /** A core that is not empty is highlighted instead of the position's active set. */
    public GraphDiagram(
            GraphLayout layout, Snapshot snapshot, BitSet found, @Nullable ConstraintHeat heat, IntList core) {
        this.layout = layout;
        BitSet lit = core.isEmpty()
                ? layout.families().paths(snapshot.variable())
                : layout.families().withVariables(core);
        looks = new VertexStyles(layout, snapshot, lit, !core.isEmpty(), found, heat);
        edges = new GraphEdges(layout, snapshot, lit, looks);
        focus = !found.isEmpty() || !core.isEmpty()
                ? layout.unitOf((found.isEmpty() ? lit : found).nextSetBit(0))
                : snapshot.variable() == ConstraintGraph.NONE
                        ? null
                        : layout.unitOf(snapshot.graph().vertexOf(snapshot.variable()));
    }

    public static Legend legendOf(ConstraintHeat.Kind heat) {
        return new Legend(
                new Legend.Entry(
                        Shape.Form.SQUARE,
                        warm(ColourRole.HEAT_HIGH),
                        heat == ConstraintHeat.Kind.FAILURES ? "most failures" : "most often kept by RF"),
                new Legend.Entry(Shape.Form.SQUARE, warm(ColourRole.HEAT_MIDDLE), "fewer"),
                new Legend.Entry(Shape.Form.SQUARE, warm(ColourRole.HEAT_LOW), "few"),
                new Legend.Entry(Shape.Form.SQUARE, GraphMarks.DROPPED, "none"));
    }

    static ShapeStyle warm(ColourRole colourRole) {
        return ShapeStyle.outlined(
                colourRole,
                colourRole == ColourRole.HEAT_HIGH ? ColourRole.RED : ColourRole.HEAT_HIGH,
                colourRole == ColourRole.HEAT_HIGH ? 2.5 : 1);
    }

    @Override
    public Box extent() {
        return layout.extent();
    }

    @Override
    public Optional<Box> focus() {
        return Optional.ofNullable(focus).map(unit -> Box.around(unit.x, unit.y, 1, 1));
    }

    /** Groups need their names, so a graph with many layers of groups scrolls instead of shrinking. */
    @Override
    public double readableScaleY() {
        return layout.units().size() < 400 && layout.units().stream().anyMatch(GraphLayout.Unit::isGroup) ? 0.66 : 0;
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        edges.draw(scene, camera);
        List<GraphLayout.Row> rows = layout.rows().stream()
                .filter(row -> scene.frame().grown(Theme.LARGE_TYPE).contains(0, camera.y(row.y())))
                .toList();
        boolean crowded = rows.stream()
                        .mapToDouble(row ->
                                Math.min(row.units().size(), scene.frame().width() / row.spacing() / camera.scaleX()))
                        .sum()
                > MOST_MARKS;
        Map<GraphLayout.Unit, String> loose = new LinkedHashMap<>();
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
                .sorted(Comparator.comparingInt(
                        label -> -looks.of(label.getKey()).prominence()))
                .limit(MOST_LOOSE_LABELS)
                .forEach(label -> labelBeside(scene, camera, label.getKey(), label.getValue()));
    }

    /** Draws names if there is room, else plain marks, else one line with only the prominent units marked. */
    private void drawRow(
            Scene scene, Camera camera, GraphLayout.Row row, boolean crowded, Map<GraphLayout.Unit, String> loose) {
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
                            isConstraint(row.units().get(0)) ? ColourRole.FAINT : ColourRole.EDGE,
                            Math.max(1, Math.min(down * 0.6, 4))));
        }
        for (GraphLayout.Unit unit : row.units()) {
            double x = camera.x(unit.x);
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
                if (!look.caption().isEmpty()) {
                    loose.put(unit, look.caption());
                }
            } else if (mark >= SMALLEST_MARK || look.prominence() > (crowded ? 1 : 0)) {
                drawMark(scene, unit, x, y, mark);
                if (look.prominence() > 0 || mark >= 12) {
                    loose.put(unit, (unit.name + " " + look.caption()).strip());
                }
            }
        }
    }

    /** A row of groups may have its names cut; any other row shows them whole or not at all. */
    private static Optional<TextStyle> typeFor(
            Scene scene, GraphLayout.Row row, double across, double down, Camera camera) {
        int largest = (int) Math.max(Theme.TYPE, Math.min(22, Theme.TYPE * camera.smallerScale()));
        return IntStream.iterate(largest, size -> size >= Theme.SMALL_TYPE - 1, size -> size - 1)
                .mapToObj(size -> new TextStyle(size, false, ColourRole.TEXT))
                .filter(type -> down >= 2.1 * type.size()
                        && (across >= scene.width(row.longestName(), type) + 1.2 * type.size() + Theme.GAP
                                || (type.size() == Theme.SMALL_TYPE && across >= 100)))
                .findFirst();
    }

    private void drawNamed(Scene scene, GraphLayout.Unit unit, Box room, TextStyle type) {
        ShapeStyle paint = looks.of(unit).paint();
        String count = unit.isGroup() ? unit.name.substring(unit.name.lastIndexOf(" ×")) : "";
        String name = scene.fitted(
                        unit.name.substring(0, unit.name.length() - count.length()),
                        room.width() - 1.1 * type.size() - scene.width(count, type),
                        type)
                + count;
        Box box = Box.around(
                room.centreX(),
                room.centreY(),
                Math.max(room.height(), scene.width(name, type) + 1.2 * type.size()),
                room.height());
        Shape.Form form = isConstraint(unit) ? Shape.Form.SQUARE : Shape.Form.PILL;
        if (unit.isGroup()) {
            scene.figure(
                    form,
                    new Box(box.x() + 3, box.y() - 3, box.width(), box.height()),
                    ShapeStyle.outlined(ColourRole.PANEL, ColourRole.EDGE, 1));
        }
        scene.figure(form, box, paint);
        scene.text(
                name,
                box.centreX(),
                box.centreY(),
                Scene.Anchor.MIDDLE,
                paint.equals(GraphMarks.DROPPED) ? type.in(ColourRole.QUIET_TEXT) : type);
        scene.claim(box);
        addHotspot(scene, unit, box);
    }

    private void drawMark(Scene scene, GraphLayout.Unit unit, double x, double y, double room) {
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
        scene.figure(isConstraint(unit) || size < 5 ? Shape.Form.SQUARE : Shape.Form.CIRCLE, box, paint);
        if (size >= 9) {
            scene.claim(box);
        }
        addHotspot(scene, unit, box.grown(2));
    }

    private void labelBeside(Scene scene, Camera camera, GraphLayout.Unit unit, String text) {
        int prominence = looks.of(unit).prominence();
        boolean caption = !text.startsWith(unit.name);
        TextStyle type = caption
                ? TextStyle.SMALL.bold(true).in(ColourRole.TEXT)
                : prominence > 1 ? TextStyle.PLAIN.bold(prominence > 2) : TextStyle.SMALL;
        double x = camera.x(unit.x);
        double y = camera.y(unit.y);
        double edge = scene.width(unit.name, TextStyle.PLAIN) / 2 + 2 * Theme.MARGIN;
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

    private boolean isConstraint(GraphLayout.Unit unit) {
        return layout.families().isConstraint(unit.members.at(0));
    }

    private void addHotspot(Scene scene, GraphLayout.Unit unit, Box box) {
        int vertex = unit.members.at(0);
        ClickTarget target = unit.isGroup()
                ? new ClickTarget(ClickTarget.Kind.GROUP, unit.index)
                : isConstraint(unit)
                        ? new ClickTarget(
                                ClickTarget.Kind.CONSTRAINT, layout.families().constraintOf(vertex))
                        : new ClickTarget(ClickTarget.Kind.VARIABLE, vertex);
        scene.hotspot(box, target, () -> looks.tooltip(unit));
    }
}
