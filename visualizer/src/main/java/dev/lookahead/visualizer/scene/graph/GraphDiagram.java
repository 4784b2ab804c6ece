package dev.lookahead.visualizer.scene.graph;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.trace.analysis.Heat;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Ink;
import dev.lookahead.visualizer.scene.Legend;
import dev.lookahead.visualizer.scene.Marks;
import dev.lookahead.visualizer.scene.Moment;
import dev.lookahead.visualizer.scene.Paint;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.Target;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.scene.Type;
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
            new Legend.Entry(Shape.Form.CIRCLE, Marks.BRANCHING, "branching"),
            new Legend.Entry(Shape.Form.CIRCLE, Marks.OBJECTIVE, "objective"),
            new Legend.Entry(Shape.Form.SQUARE, Marks.ACTIVE, "active"),
            new Legend.Entry(Shape.Form.SQUARE, Marks.DROPPED, "dropped"),
            new Legend.Entry(Shape.Form.SQUARE, Marks.FAILED, "failed"),
            new Legend.Entry(Shape.Form.SQUARE, Marks.CULPRIT, "culprit"));

    public static final Legend CORE_LEGEND = new Legend(
            new Legend.Entry(Shape.Form.SQUARE, Marks.CULPRIT, "in the core"),
            new Legend.Entry(Shape.Form.CIRCLE, Marks.ENTANGLED, "its variables"),
            new Legend.Entry(Shape.Form.SQUARE, Marks.DROPPED, "not needed"));

    private static final int MOST_LOOSE_LABELS = 150;
    private static final int MOST_MARKS = 2500;
    private static final double SMALLEST_MARK = 3;

    private final GraphLayout layout;
    private final Looks looks;
    private final GraphEdges edges;
    private final GraphLayout.@Nullable Unit focus;

    /** {@code found} are the vertices that the user searched for. With heat, constraints are coloured by that. */
    public GraphDiagram(GraphLayout layout, Moment moment, BitSet found, @Nullable Heat heat) {
        this(layout, moment, found, heat, IntList.EMPTY);
    }

    /** An unsatisfiable core, unless it is empty, is lit in place of the moment. */
    public GraphDiagram(GraphLayout layout, Moment moment, BitSet found, @Nullable Heat heat, IntList core) {
        this.layout = layout;
        BitSet lit = core.isEmpty()
                ? layout.families().paths(moment.variable())
                : layout.families().withVariables(core);
        looks = new Looks(layout, moment, lit, !core.isEmpty(), found, heat);
        edges = new GraphEdges(layout, moment, lit, looks);
        focus = !found.isEmpty() || !core.isEmpty()
                ? layout.unitOf((found.isEmpty() ? lit : found).nextSetBit(0))
                : moment.variable() == ConstraintGraph.NONE
                        ? null
                        : layout.unitOf(moment.graph().vertexOf(moment.variable()));
    }

    public static Legend legendOf(Heat.Kind heat) {
        return new Legend(
                new Legend.Entry(
                        Shape.Form.SQUARE,
                        warm(Ink.HEAT_HIGH),
                        heat == Heat.Kind.FAILURES ? "most failures" : "most often kept by RF"),
                new Legend.Entry(Shape.Form.SQUARE, warm(Ink.HEAT_MIDDLE), "fewer"),
                new Legend.Entry(Shape.Form.SQUARE, warm(Ink.HEAT_LOW), "few"),
                new Legend.Entry(Shape.Form.SQUARE, Marks.DROPPED, "none"));
    }

    static Paint warm(Ink ink) {
        return Paint.outlined(ink, ink == Ink.HEAT_HIGH ? Ink.RED : Ink.HEAT_HIGH, ink == Ink.HEAT_HIGH ? 2.5 : 1);
    }

    @Override
    public Box extent() {
        return layout.extent();
    }

    @Override
    public Optional<Box> focus() {
        return Optional.ofNullable(focus).map(unit -> Box.around(unit.x, unit.y, 1, 1));
    }

    /** Groups are no use without their names, so many layers of them scroll. */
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
                    Type.SMALL);
        }
        loose.entrySet().stream()
                .sorted(Comparator.comparingInt(
                        label -> -looks.of(label.getKey()).prominence()))
                .limit(MOST_LOOSE_LABELS)
                .forEach(label -> labelBeside(scene, camera, label.getKey(), label.getValue()));
    }

    /** Names inside the units if there is room; else bare marks; else one line for all but those that matter. */
    private void drawRow(
            Scene scene, Camera camera, GraphLayout.Row row, boolean crowded, Map<GraphLayout.Unit, String> loose) {
        double across = row.spacing() * camera.scaleX();
        double down = row.clearance() * camera.scaleY();
        Optional<Type> type = typeFor(scene, row, across, down, camera);
        double mark = crowded ? 0 : Math.min(14, 0.75 * Math.min(across, down));
        double y = camera.y(row.y());
        if (mark < SMALLEST_MARK) {
            scene.line(
                    camera.x(0),
                    y,
                    camera.x(row.units().size() * row.spacing()),
                    y,
                    Paint.line(
                            isConstraint(row.units().get(0)) ? Ink.FAINT : Ink.EDGE,
                            Math.max(1, Math.min(down * 0.6, 4))));
        }
        for (GraphLayout.Unit unit : row.units()) {
            double x = camera.x(unit.x);
            Looks.Look look = looks.of(unit);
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
    private static Optional<Type> typeFor(Scene scene, GraphLayout.Row row, double across, double down, Camera camera) {
        int largest = (int) Math.max(Theme.TYPE, Math.min(22, Theme.TYPE * camera.smallerScale()));
        return IntStream.iterate(largest, size -> size >= Theme.SMALL_TYPE - 1, size -> size - 1)
                .mapToObj(size -> new Type(size, false, Ink.TEXT))
                .filter(type -> down >= 2.1 * type.size()
                        && (across >= scene.width(row.longestName(), type) + 1.2 * type.size() + Theme.GAP
                                || (type.size() == Theme.SMALL_TYPE && across >= 100)))
                .findFirst();
    }

    private void drawNamed(Scene scene, GraphLayout.Unit unit, Box room, Type type) {
        Paint paint = looks.of(unit).paint();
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
                    Paint.outlined(Ink.PANEL, Ink.EDGE, 1));
        }
        scene.figure(form, box, paint);
        scene.text(
                name,
                box.centreX(),
                box.centreY(),
                Scene.Anchor.MIDDLE,
                paint.equals(Marks.DROPPED) ? type.in(Ink.QUIET_TEXT) : type);
        scene.claim(box);
        addHotspot(scene, unit, box);
    }

    private void drawMark(Scene scene, GraphLayout.Unit unit, double x, double y, double room) {
        Looks.Look look = looks.of(unit);
        Paint paint = look.paint();
        double size = Math.max(room, look.prominence() > 1 ? 10 : SMALLEST_MARK);
        if (size < 9) {
            boolean warm = paint.fill() == Ink.HEAT_LOW || paint.fill() == Ink.HEAT_MIDDLE;
            paint = Paint.solid(
                    warm
                            ? paint.fill()
                            : paint.dashed()
                                    ? Ink.RULE
                                    : paint.stroke() == Ink.QUIET_TEXT && look.prominence() == 0
                                            ? Ink.EDGE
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
        Type type = caption
                ? Type.SMALL.bold(true).in(Ink.TEXT)
                : prominence > 1 ? Type.PLAIN.bold(prominence > 2) : Type.SMALL;
        double x = camera.x(unit.x);
        double y = camera.y(unit.y);
        double edge = scene.width(unit.name, Type.PLAIN) / 2 + 2 * Theme.MARGIN;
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
        Target target = unit.isGroup()
                ? new Target(Target.Kind.GROUP, unit.index)
                : isConstraint(unit)
                        ? new Target(Target.Kind.CONSTRAINT, layout.families().constraintOf(vertex))
                        : new Target(Target.Kind.VARIABLE, vertex);
        scene.hotspot(box, target, () -> looks.tooltip(unit));
    }
}
