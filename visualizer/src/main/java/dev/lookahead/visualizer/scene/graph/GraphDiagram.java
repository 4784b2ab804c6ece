package dev.lookahead.visualizer.scene.graph;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.trace.inspection.Step;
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
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The whole model, with the active set lit and the shortest paths drawn through it. */
public final class GraphDiagram implements Diagram {
    public static final Legend LEGEND = new Legend(
            new Legend.Entry(Shape.Form.CIRCLE, Marks.BRANCHING, "branching"),
            new Legend.Entry(Shape.Form.CIRCLE, Marks.OBJECTIVE, "objective"),
            new Legend.Entry(Shape.Form.SQUARE, Marks.ACTIVE, "active"),
            new Legend.Entry(Shape.Form.SQUARE, Marks.DROPPED, "dropped"),
            new Legend.Entry(Shape.Form.SQUARE, Marks.FAILED, "failed"),
            new Legend.Entry(Shape.Form.SQUARE, Marks.CULPRIT, "culprit"));

    /** More edges than this are a grey wash that says nothing, and slow to paint. */
    private static final int MOST_EDGES = 1500;

    private static final int MOST_SPECIAL_EDGES = 24;
    private static final int MOST_LOOSE_LABELS = 250;
    private static final double SMALLEST_MARK = 3;

    private final GraphLayout layout;
    private final Moment moment;
    private final ConstraintGraph graph;
    private final BitSet onPath = new BitSet();

    public GraphDiagram(GraphLayout layout, Moment moment) {
        this.layout = layout;
        this.moment = moment;
        graph = moment.graph();
        List<IntList> layers = PathLayers.of(graph, moment.variable()).layers();
        for (int layer = 0; layer < layers.size(); layer++) {
            for (int member : layers.get(layer)) {
                onPath.set(
                        PathLayers.holdsConstraints(layer)
                                ? layout.vertexOfConstraint(member)
                                : graph.vertexOf(member));
            }
        }
    }

    @Override
    public Box extent() {
        return layout.extent();
    }

    @Override
    public Optional<Box> focus() {
        int vertex =
                moment.variable() == ConstraintGraph.NONE ? ConstraintGraph.NONE : graph.vertexOf(moment.variable());
        return vertex == ConstraintGraph.NONE || !layout.isPlaced(vertex)
                ? Optional.empty()
                : Optional.of(Box.around(layout.x(vertex), layout.y(vertex), 1, 1));
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        drawEdges(scene, camera);
        drawSpecialEdges(scene, camera);
        List<Integer> unnamed = new ArrayList<>();
        for (GraphLayout.Row row : layout.rows()) {
            if (scene.frame().grown(Theme.LARGE_TYPE).contains(0, camera.y(row.y()))) {
                drawRow(scene, camera, row, unnamed);
            }
        }
        if (layout.edgeCount() > MOST_EDGES) {
            scene.tagIfFree(
                    "Only the paths' edges are drawn",
                    Theme.MARGIN,
                    scene.frame().bottom() - Theme.MARGIN,
                    Scene.Anchor.START,
                    Type.SMALL);
        }
        unnamed.sort(Comparator.comparingInt(this::prominence).reversed());
        for (int vertex : unnamed.subList(0, Math.min(unnamed.size(), MOST_LOOSE_LABELS))) {
            nameBeside(scene, camera, vertex);
        }
    }

    private void drawEdges(Scene scene, Camera camera) {
        boolean all = layout.edgeCount() <= MOST_EDGES;
        Paint plain = Paint.line(layout.edgeCount() > 60 ? Ink.FAINT : Ink.EDGE, 1);
        List<int[]> lit = new ArrayList<>();
        int branching =
                moment.variable() == ConstraintGraph.NONE ? ConstraintGraph.NONE : graph.vertexOf(moment.variable());
        for (int c = 0; c < graph.constraints().size(); c++) {
            int vertex = layout.vertexOfConstraint(c);
            if (!all && !onPath.get(vertex) && !onPath.isEmpty()) {
                continue;
            }
            for (int variable : graph.constraint(c).scope()) {
                if (!layout.isPlaced(variable)) {
                    continue;
                }
                // Where there is no path to show, the branching variable's own edges stand out instead.
                if (onPath.isEmpty() ? variable == branching : onPath.get(vertex) && onPath.get(variable)) {
                    lit.add(new int[] {variable, vertex});
                } else if (all) {
                    drawEdge(scene, camera, variable, vertex, moment.isDropped(c) ? Paint.line(Ink.FAINT, 1) : plain);
                }
            }
        }
        Paint path = lit.size() > 200 ? Paint.line(Ink.BLUE_TINT, 1) : Paint.line(Ink.BLUE, lit.size() > 30 ? 1 : 2.5);
        int stride = 1 + lit.size() / MOST_EDGES;
        for (int i = 0; i < lit.size(); i += stride) {
            drawEdge(scene, camera, lit.get(i)[0], lit.get(i)[1], path);
        }
    }

    /** The culprits' edges, and those along which the step at the position removed values. */
    private void drawSpecialEdges(Scene scene, Camera camera) {
        for (int c = 0; c < graph.constraints().size(); c++) {
            IntList scope = graph.constraint(c).scope();
            int vertex = layout.vertexOfConstraint(c);
            if (moment.isCulprit(c) && scope.size() <= MOST_SPECIAL_EDGES) {
                scope.ints()
                        .filter(layout::isPlaced)
                        .forEach(variable -> drawEdge(scene, camera, variable, vertex, Paint.line(Ink.VIOLET, 1.2)));
            }
        }
        moment.step()
                .filter(step -> step.constraint() != ConstraintGraph.NONE)
                .ifPresent(step -> step.changes().stream()
                        .mapToInt(change -> graph.vertexOf(change.variable()))
                        .filter(layout::isPlaced)
                        .limit(MOST_EDGES)
                        .forEach(variable -> drawEdge(
                                scene,
                                camera,
                                variable,
                                layout.vertexOfConstraint(step.constraint()),
                                Paint.line(Ink.AMBER, step.changes().size() > MOST_SPECIAL_EDGES ? 1 : 3))));
    }

    private void drawEdge(Scene scene, Camera camera, int one, int other, Paint paint) {
        scene.line(
                camera.x(layout.x(one)),
                camera.y(layout.y(one)),
                camera.x(layout.x(other)),
                camera.y(layout.y(other)),
                paint);
    }

    /** Names inside the vertices if there is room; else bare marks; else one line for all but those that matter. */
    private void drawRow(Scene scene, Camera camera, GraphLayout.Row row, List<Integer> unnamed) {
        double across = row.spacing() * camera.scaleX();
        double down = row.clearance() * camera.scaleY();
        Optional<Type> type = typeFor(scene, row.longestName(), across, down, camera);
        double mark = Math.min(14, 0.75 * Math.min(across, down));
        double y = camera.y(row.y());
        if (mark < SMALLEST_MARK) {
            Ink ink = layout.isConstraint(row.vertices().at(0)) ? Ink.FAINT : Ink.EDGE;
            scene.line(
                    camera.x(0),
                    y,
                    camera.x(row.vertices().size() * row.spacing()),
                    y,
                    Paint.line(ink, Math.max(1, Math.min(down * 0.6, 4))));
        }
        for (int vertex : row.vertices()) {
            double x = camera.x(layout.x(vertex));
            if (x < -across || x > scene.frame().right() + across) {
                continue;
            }
            if (type.isPresent()) {
                drawNamed(scene, vertex, x, y, type.get());
            } else if (mark >= SMALLEST_MARK || prominence(vertex) > 0) {
                drawMark(scene, vertex, x, y, mark);
                if (prominence(vertex) > 0 || mark >= 12) {
                    unnamed.add(vertex);
                }
            }
        }
    }

    private static Optional<Type> typeFor(Scene scene, String longest, double across, double down, Camera camera) {
        int largest = (int) Math.max(Theme.TYPE, Math.min(22, Theme.TYPE * camera.smallerScale()));
        return IntStream.iterate(largest, size -> size >= Theme.SMALL_TYPE - 1, size -> size - 1)
                .mapToObj(size -> new Type(size, false, Ink.TEXT))
                .filter(type ->
                        down >= 2.1 * type.size() && across >= scene.width(longest, type) + 1.2 * type.size() + 3)
                .findFirst();
    }

    private void drawNamed(Scene scene, int vertex, double x, double y, Type type) {
        Paint paint = paintOf(vertex);
        double height = 1.9 * type.size();
        Box box =
                Box.around(x, y, Math.max(height, scene.width(layout.name(vertex), type) + 1.2 * type.size()), height);
        scene.figure(layout.isConstraint(vertex) ? Shape.Form.SQUARE : Shape.Form.PILL, box, paint);
        scene.text(
                layout.name(vertex),
                x,
                y,
                Scene.Anchor.MIDDLE,
                paint.equals(Marks.DROPPED) ? type.in(Ink.QUIET_TEXT) : type);
        scene.claim(box);
        addHotspot(scene, vertex, box);
    }

    private void drawMark(Scene scene, int vertex, double x, double y, double room) {
        Paint paint = paintOf(vertex);
        double size = prominence(vertex) > 1 ? Math.max(room, 10) : Math.max(room, SMALLEST_MARK);
        if (size < 9) {
            paint = Paint.solid(
                    paint.dashed()
                            ? Ink.RULE
                            : paint.stroke() == Ink.QUIET_TEXT && !onPath.get(vertex) ? Ink.EDGE : paint.stroke());
        }
        Box box = Box.around(x, y, size, size);
        scene.figure(layout.isConstraint(vertex) ? Shape.Form.SQUARE : Shape.Form.CIRCLE, box, paint);
        if (size >= 9) {
            scene.claim(box);
        }
        addHotspot(scene, vertex, box.grown(2));
    }

    private void nameBeside(Scene scene, Camera camera, int vertex) {
        int prominence = prominence(vertex);
        Type type = prominence > 1 ? Type.PLAIN.bold(prominence > 2) : Type.SMALL;
        String name = layout.name(vertex);
        double x = camera.x(layout.x(vertex));
        double y = camera.y(layout.y(vertex));
        double half = prominence > 1 ? scene.width(name, type) / 2 + 2 : 0;
        double inFrame = scene.frame().contains(x, y)
                ? Math.max(half, Math.min(scene.frame().right() - half, x))
                : x;
        double offset = 9 + type.lineHeight() / 2;
        if (!scene.tagIfFree(name, inFrame, y - offset, Scene.Anchor.MIDDLE, type) && prominence > 1) {
            scene.tagIfFree(name, inFrame, y + offset, Scene.Anchor.MIDDLE, type);
        }
    }

    /** 3 for what the moment is about, 2 for a few vertices on the paths, 1 for many, 0 for the rest. */
    private int prominence(int vertex) {
        Paint paint = paintOf(vertex);
        if (paint.equals(Marks.NARROWED) || paint.equals(Marks.RUNNING)) {
            Step step = moment.step().orElseThrow();
            return (layout.isConstraint(vertex) ? step.constraints() : step.changes()).size() <= 8 ? 3 : 1;
        }
        if (paint.equals(Marks.BRANCHING)
                || paint.equals(Marks.OBJECTIVE)
                || paint.equals(Marks.FAILED)
                || paint.stroke() == Ink.VIOLET) {
            return 3;
        }
        return !onPath.get(vertex) ? 0 : onPath.cardinality() <= 16 ? 2 : 1;
    }

    private Paint paintOf(int vertex) {
        return layout.isConstraint(vertex)
                ? Marks.ofConstraint(moment, layout.constraintOf(vertex))
                : Marks.ofVariable(moment, vertex);
    }

    private void addHotspot(Scene scene, int vertex, Box box) {
        if (layout.isConstraint(vertex)) {
            int constraint = layout.constraintOf(vertex);
            scene.hotspot(
                    box,
                    new Target(Target.Kind.CONSTRAINT, constraint),
                    () -> Marks.constraintTooltip(moment, constraint));
        } else {
            scene.hotspot(box, new Target(Target.Kind.VARIABLE, vertex), () -> Marks.variableTooltip(moment, vertex));
        }
    }
}
