package dev.lookahead.visualizer.tree;

import dev.lookahead.trace.SearchTree;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.ShapeStyle;
import dev.lookahead.visualizer.scene.Theme;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The whole of a laid-out tree in a corner of its pane, with the part in sight framed. A click there pans to it. */
final class Minimap {
    private static final int COLUMNS = 48;
    private static final int ROWS = 34;
    private static final double CELL = 2;

    private final Box extent;
    private final @Nullable ColourRole[] cells = new ColourRole[COLUMNS * ROWS];

    Minimap(List<LaidOutNode> items, Box extent, SearchTree tree) {
        this.extent = extent;
        for (LaidOutNode item : items) {
            int row = (int) ((item.y - extent.y()) / extent.height() * ROWS);
            int cell = row * COLUMNS + (int) ((item.x - extent.x()) / extent.width() * COLUMNS);
            if (item.kind != LaidOutNode.Kind.UNTRIED && cells[cell] != ColourRole.GREEN) {
                boolean branches = item.kind == LaidOutNode.Kind.NODE
                        && tree.outcome(item.node).branches();
                cells[cell] = branches
                        ? ColourRole.BLUE
                        : tree.solutionsBeneath(item.node) > 0
                                ? ColourRole.GREEN
                                : item.cutOff ? ColourRole.EDGE : ColourRole.RED;
            }
        }
    }

    /** Its box on screen; none while the whole tree is visible. */
    Optional<Box> place(Scene scene, Camera camera) {
        boolean whole = scene.frame().grown(LaidOutNode.SLOT / 2).contains(camera.x(extent.x()), camera.y(extent.y()))
                && scene.frame()
                        .grown(LaidOutNode.SLOT / 2)
                        .contains(camera.x(extent.right()), camera.y(extent.bottom()));
        return whole || scene.frame().height() < 4 * ROWS * CELL
                ? Optional.empty()
                : Optional.of(new Box(
                        scene.frame().right() - COLUMNS * CELL - Theme.GAP,
                        scene.frame().bottom() - ROWS * CELL - Theme.GAP,
                        COLUMNS * CELL,
                        ROWS * CELL));
    }

    void draw(Scene scene, Camera camera, Box map) {
        scene.figure(Shape.Form.SQUARE, map.grown(2), ShapeStyle.outlined(ColourRole.PANEL, ColourRole.EDGE, 1));
        for (int cell = 0; cell < cells.length; cell++) {
            int row = cell / COLUMNS;
            if (cells[cell] != null) {
                scene.figure(
                        Shape.Form.SQUARE,
                        new Box(map.x() + cell % COLUMNS * CELL, map.y() + row * CELL, CELL, CELL),
                        ShapeStyle.solid(cells[cell]));
            }
        }
        double left = share(-camera.offsetX() / camera.scaleX(), extent.x(), extent.width());
        double right = share((scene.frame().width() - camera.offsetX()) / camera.scaleX(), extent.x(), extent.width());
        double top = share(-camera.offsetY() / camera.scaleY(), extent.y(), extent.height());
        double bottom =
                share((scene.frame().height() - camera.offsetY()) / camera.scaleY(), extent.y(), extent.height());
        scene.figure(
                Shape.Form.SQUARE,
                new Box(
                        map.x() + left * map.width(),
                        map.y() + top * map.height(),
                        Math.max(3, (right - left) * map.width()),
                        Math.max(3, (bottom - top) * map.height())),
                ShapeStyle.line(ColourRole.AMBER, 2));
        scene.map(map);
    }

    private static double share(double at, double start, double length) {
        return Math.max(0, Math.min(1, (at - start) / length));
    }
}
