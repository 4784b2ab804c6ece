package dev.lookahead.visualizer.problem;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.GraphVariable;
import dev.lookahead.graph.IntList;
import dev.lookahead.trace.Domain;
import dev.lookahead.trace.ProblemPicture;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.ShapeStyle;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import java.util.Optional;
import java.util.stream.IntStream;

/** A row for each decision variable and a column for each value. For a QAP, that is facilities by places. */
final class DomainGridDiagram extends ProblemDiagram {
    private static final double ROW = 18;
    private static final double HEADING = 24;

    private final IntList rows;
    private final long low;
    private final long span;

    DomainGridDiagram(Snapshot snapshot) {
        super(snapshot);
        ConstraintGraph graph = snapshot.graph();
        rows = IntList.from(IntStream.range(0, graph.variables().size())
                .filter(v -> graph.variable(v).role() == GraphVariable.Role.DECISION));
        low = problemPicture.kind() == ProblemPicture.Kind.ASSIGNMENT
                ? 0
                : rows.ints().map(v -> before(v).min()).min().orElse(0);
        span = problemPicture.kind() == ProblemPicture.Kind.ASSIGNMENT
                ? problemPicture.count()
                : rows.ints().map(v -> before(v).max()).max().orElse(0) - low + 1;
    }

    @Override
    public Box extent() {
        return new Box(0, 0, SIZE, HEADING + (rows.size() + 0.5) * ROW);
    }

    @Override
    public double readableScaleY() {
        return 0.8;
    }

    @Override
    public Optional<Box> focus() {
        return Optional.of(new Box(0, HEADING + Math.max(0, rows.indexOf(snapshot.variable())) * ROW, 1, ROW));
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        double height = ROW * camera.scaleY();
        int first = (int) Math.max(0, (-camera.offsetY() / camera.scaleY() - HEADING) / ROW);
        int last = (int) Math.min(rows.size(), first + scene.frame().height() / height + 2);
        double names = Math.min(
                SIZE * camera.scaleX() * 0.4,
                Theme.MARGIN
                        + 4
                        + rows.ints()
                                .skip(first)
                                .limit(60)
                                .mapToDouble(v ->
                                        scene.width(snapshot.graph().variable(v).name(), TextStyle.SMALL))
                                .max()
                                .orElse(0));
        double left = camera.x(0) + names;
        double cell = Math.min(44, (SIZE * camera.scaleX() - names - Theme.MARGIN) / span);
        for (int row = first; row < last; row += (int) Math.max(1, 2 / height)) {
            int variable = rows.at(row);
            double y = camera.y(HEADING + row * ROW);
            if (y < HEADING - 6) {
                continue;
            }
            TextStyle type =
                    variable == snapshot.variable() ? TextStyle.SMALL.bold(true).in(ColourRole.AMBER) : TextStyle.SMALL;
            if (height >= type.lineHeight()) {
                scene.text(
                        scene.fitted(snapshot.graph().variable(variable).name(), names - 4, type),
                        left - 4,
                        y + height / 2,
                        Scene.Anchor.END,
                        type);
            }
            fill(scene, before(variable).minus(after(variable)), new Box(left, y, cell, height), ColourRole.RED_TINT);
            fill(
                    scene,
                    after(variable),
                    new Box(left, y, cell, height),
                    isTried(variable) ? ColourRole.AMBER : isFixed(variable) ? ColourRole.BLUE : ColourRole.BLUE_TINT);
            addHotspot(scene, new Box(camera.x(0), y, SIZE * camera.scaleX(), height), variable);
        }
        for (long value = 0; value < span; value += Math.max(1, span / 12)) {
            scene.textIfFree(
                    Long.toString(low + value),
                    left + (value + 0.5) * cell,
                    Math.max(9, camera.y(HEADING) - 9),
                    Scene.Anchor.MIDDLE,
                    TextStyle.SMALL);
        }
    }

    /** {@code origin} is the row's cell for the lowest value. Values are separate cells while there is room for that. */
    private void fill(Scene scene, Domain domain, Box origin, ColourRole colourRole) {
        double gap = origin.height() > 5 ? 1 : 0;
        for (int r = 0; r < domain.rangeCount(); r += 1 + domain.rangeCount() / 60) {
            long step = origin.width() >= 8 ? 1 : (long) domain.high(r) - domain.low(r) + 1;
            for (long value = domain.low(r); value <= domain.high(r); value += step) {
                scene.figure(
                        Shape.Form.SQUARE,
                        new Box(
                                origin.x() + (value - low) * origin.width(),
                                origin.y(),
                                Math.max(2, step * origin.width() - gap),
                                origin.height() - gap),
                        ShapeStyle.solid(colourRole));
            }
        }
    }
}
