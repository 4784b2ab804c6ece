package dev.lookahead.visualizer.graph;

import dev.lookahead.text.Phrases;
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
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The graph at the model's level: arrays beside statements, with the shortest paths drawn between them. */
final class ColumnDiagram implements Diagram {
    private static final double WIDTH = 450;
    private static final double PADDING = 6;
    private static final double NARROWEST_ARRAYS = 70;
    private static final double INDENT = 9;
    /** The least height of a row, in pixels, at which one line of small type can be read. */
    private static final double LOWEST_ROW = 17.5;

    private static final int MOST_ROWS_IN_FOCUS = 13;
    private static final double STRIP = 16;

    private final ColumnLayout layout;
    private final VertexStyles looks;
    private final GraphEdges edges;
    private final List<ClusterCard> cards;
    private final Optional<Box> focus;

    ColumnDiagram(ColumnLayout layout, Snapshot snapshot, Highlights highlights) {
        this.layout = layout;
        looks = new VertexStyles(layout.units(), snapshot, highlights);
        edges = new GraphEdges(layout.units(), snapshot, looks, highlights.selected());
        cards = IntStream.range(0, layout.rows().size())
                .mapToObj(row -> new ClusterCard(layout, row, looks, snapshot, highlights))
                .toList();
        DoubleSummaryStatistics ys = looks.focus().stream()
                .map(layout.units()::holding)
                .filter(row -> row != Units.NONE)
                .mapToDouble(layout::y)
                .summaryStatistics();
        double height = Math.min(ys.getMax() - ys.getMin(), MOST_ROWS_IN_FOCUS * ColumnLayout.ROW);
        focus = ys.getCount() == 0
                ? Optional.empty()
                : Optional.of(
                        new Box(WIDTH / 2, ys.getMin() - 2 * ColumnLayout.ROW, 1, height + 3.5 * ColumnLayout.ROW));
    }

    @Override
    public Box extent() {
        return new Box(0, -PADDING, WIDTH, layout.height() + 2 * PADDING);
    }

    @Override
    public Optional<Box> focus() {
        return focus;
    }

    @Override
    public double readableScaleY() {
        return LOWEST_ROW / ColumnLayout.ROW;
    }

    @Override
    public double largestFit() {
        return 1.8;
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        int size = (int) Math.max(
                Theme.SMALL_TYPE,
                Math.min(20, Math.min(Theme.TYPE * camera.scaleY(), (Theme.SMALL_TYPE + 1) * camera.scaleX())));
        TextStyle type = new TextStyle(size, false, ColourRole.TEXT);
        List<Box> boxes = boxes(scene, camera, type);
        edges.forEach((edge, paint) -> {
            Box from = boxes.get(edge.variable());
            Box to = boxes.get(edge.constraint());
            scene.line(from.right(), from.centreY(), to.x(), to.centreY(), paint);
        });
        double top = boxes.stream().anyMatch(box -> box.y() < 0) ? STRIP : 0;
        double bottom = scene.frame().bottom()
                - (boxes.stream().anyMatch(box -> box.bottom() > scene.frame().bottom()) ? STRIP : 0);
        List<Integer> above = new ArrayList<>();
        List<Integer> below = new ArrayList<>();
        for (int row = 0; row < boxes.size(); row++) {
            Box box = boxes.get(row);
            if (box.y() < top) {
                above.add(row);
            } else if (box.bottom() > bottom) {
                below.add(row);
            } else {
                drawBranch(scene, boxes, row);
            }
        }
        for (int row = 0; row < boxes.size(); row++) {
            if (boxes.get(row).y() >= top && boxes.get(row).bottom() <= bottom) {
                cards.get(row).draw(scene, boxes.get(row), type);
            }
        }
        drawOutOfSight(scene, above, "↑ ", 0);
        drawOutOfSight(scene, below, "↓ ", bottom);
    }

    /** The arrays' column is as wide as their names need, up to a share of the pane. Parts are indented from the edges' side. */
    private List<Box> boxes(Scene scene, Camera camera, TextStyle type) {
        double left = camera.x(0) + PADDING;
        double width = WIDTH * camera.scaleX() - 2 * PADDING;
        double needed = IntStream.range(0, cards.size())
                .filter(row -> !layout.isStatement(row))
                .mapToDouble(row -> cards.get(row).neededWidth(scene, type)
                        + INDENT * layout.rows().get(row).depth())
                .max()
                .orElse(0);
        double arrays = Math.min(0.31 * width, Math.max(NARROWEST_ARRAYS, needed));
        double statements = width - arrays - Math.max(0.11 * width, Math.min(0.18 * width, 0.36 * width - arrays));
        List<Box> boxes = new ArrayList<>();
        for (int row = 0; row < cards.size(); row++) {
            double pitch = layout.pitch(row) * camera.scaleY();
            double indent = INDENT * layout.rows().get(row).depth();
            boolean statement = layout.isStatement(row);
            double cardWidth = Math.max(1, (statement ? statements : arrays) - indent);
            double y = camera.y(layout.y(row));
            int room = pitch >= 3 * type.lineHeight() + 9 ? 3 : pitch >= 2 * type.lineHeight() + 5 ? 2 : 1;
            int lines = room > 1 && scene.frame().grown(pitch).contains(0, y)
                    ? Math.min(room, cards.get(row).neededLines(scene, cardWidth, type))
                    : 1;
            double height = Math.max(1, Math.min(pitch - (lines > 2 ? 6 : lines + 2), lines * type.lineHeight() + 7));
            boxes.add(new Box(
                    (statement ? left + width - statements : left) + indent, y - height / 2, cardWidth, height));
        }
        return boxes;
    }

    /** Ties a part to the cluster that it came out of. */
    private void drawBranch(Scene scene, List<Box> boxes, int row) {
        int parent = layout.rows().get(row).parent();
        if (parent != Units.NONE) {
            Box whole = boxes.get(parent);
            Box part = boxes.get(row);
            ShapeStyle paint = ShapeStyle.line(ColourRole.EDGE, 1);
            scene.line(whole.x() + INDENT / 2, whole.centreY(), whole.x() + INDENT / 2, part.centreY(), paint);
            scene.line(whole.x() + INDENT / 2, part.centreY(), part.x(), part.centreY(), paint);
        }
    }

    /** Says how many rows lie beyond an edge of the pane, and what among them matters. */
    private void drawOutOfSight(Scene scene, List<Integer> rows, String arrow, double y) {
        if (rows.isEmpty()) {
            return;
        }
        List<String> news = rows.stream()
                .filter(row -> !layout.rows().get(row).expanded())
                .flatMap(row -> cards.get(row).news().stream())
                .distinct()
                .toList();
        String text = arrow + Phrases.number(rows.size()) + " more"
                + (news.isEmpty() ? "" : ", with " + Phrases.list(news, 4));
        TextStyle type = news.isEmpty() ? TextStyle.SMALL : TextStyle.SMALL.in(ColourRole.TEXT);
        scene.figure(
                Shape.Form.SQUARE, new Box(0, y, scene.frame().width(), STRIP), ShapeStyle.solid(ColourRole.PANEL));
        scene.text(
                scene.fitted(text, scene.frame().width() - 2 * PADDING, type),
                scene.frame().centreX(),
                y + STRIP / 2,
                Scene.Anchor.MIDDLE,
                type);
    }
}
