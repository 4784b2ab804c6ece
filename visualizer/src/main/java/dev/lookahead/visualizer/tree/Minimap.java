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

/**
 * The whole of a laid-out tree, with the part in sight framed. It has a strip of its own at the side of the pane, so it
 * covers nothing. A click in it pans there.
 */
final class Minimap {
    private static final int COLUMNS = 32;
    private static final int MOST_ROWS = 120;
    private static final int ROWS_PER_LEVEL = 4;
    private static final double CELL = 2;
    static final double STRIP = COLUMNS * CELL + 2 * Theme.GAP;
    private static final double NARROWEST_PANE = 7 * STRIP;

    private final Box extent;
    private final int rows;
    private final @Nullable ColourRole[] cells;

    Minimap(List<LaidOutNode> items, Box extent, SearchTree tree) {
        this.extent = extent;
        rows = (int) Math.min(MOST_ROWS, ROWS_PER_LEVEL * extent.height() / LaidOutNode.LEVEL);
        cells = new ColourRole[COLUMNS * rows];
        for (LaidOutNode item : items) {
            if (item.kind == LaidOutNode.Kind.UNTRIED) {
                continue;
            }
            int cell = cellAt(item.x, item.y);
            if (cells[cell] != ColourRole.GREEN) {
                boolean branches = item.kind == LaidOutNode.Kind.NODE
                        && tree.outcome(item.node).branches();
                cells[cell] = branches
                        ? ColourRole.BLUE
                        : tree.solutionsBeneath(item.node) > 0
                                ? ColourRole.GREEN
                                : item.cutOff ? ColourRole.EDGE : ColourRole.RED;
            }
            if (item.parent != null) {
                addEdge(item.parent, item);
            }
        }
    }

    private void addEdge(LaidOutNode from, LaidOutNode to) {
        int steps = ROWS_PER_LEVEL + (int) (Math.abs(to.x - from.x) / extent.width() * COLUMNS);
        for (int i = 1; i < steps; i++) {
            int cell = cellAt(from.x + (to.x - from.x) * i / steps, from.y + (to.y - from.y) * i / steps);
            if (cells[cell] == null) {
                cells[cell] = ColourRole.RULE;
            }
        }
    }

    private int cellAt(double x, double y) {
        return ((int) ((y - extent.y()) / extent.height() * rows)) * COLUMNS
                + (int) ((x - extent.x()) / extent.width() * COLUMNS);
    }

    /** The width of the strip; 0 in a pane too small to spare it. */
    static double widthIn(double width, double height) {
        return width < NARROWEST_PANE || height < MOST_ROWS * CELL + 2 * Theme.GAP ? 0 : STRIP;
    }

    /** Its strip on screen; none while the whole tree is in sight. */
    Optional<Box> strip(Scene scene, Camera camera) {
        Box frame = scene.frame();
        double width = widthIn(frame.width(), frame.height());
        // The extent has margins, which need not be in sight.
        Box nearly = frame.grown(LaidOutNode.LEVEL / 2 * camera.smallerScale());
        boolean whole = nearly.contains(camera.x(extent.x()), camera.y(extent.y()))
                && nearly.contains(camera.x(extent.right()), camera.y(extent.bottom()));
        return whole || width == 0
                ? Optional.empty()
                : Optional.of(new Box(frame.right() - width, 0, width, frame.height()));
    }

    void draw(Scene scene, Camera camera, Box strip) {
        scene.figure(Shape.Form.SQUARE, strip, ShapeStyle.solid(ColourRole.PANEL));
        Box map = new Box(strip.x() + Theme.GAP, Theme.GAP, COLUMNS * CELL, rows * CELL);
        double left = share(-camera.offsetX() / camera.scaleX(), extent.x(), extent.width());
        double right = share((strip.x() - camera.offsetX()) / camera.scaleX(), extent.x(), extent.width());
        double top = share(-camera.offsetY() / camera.scaleY(), extent.y(), extent.height());
        double bottom = share((strip.height() - camera.offsetY()) / camera.scaleY(), extent.y(), extent.height());
        Box inSight = new Box(
                map.x() + left * map.width(),
                map.y() + top * map.height(),
                Math.max(3, (right - left) * map.width()),
                Math.max(3, (bottom - top) * map.height()));
        scene.figure(Shape.Form.SQUARE, inSight, ShapeStyle.solid(ColourRole.PAPER));
        for (int cell = 0; cell < cells.length; cell++) {
            int row = cell / COLUMNS;
            ColourRole colourRole = cells[cell];
            if (colourRole != null) {
                Box box = new Box(map.x() + cell % COLUMNS * CELL, map.y() + row * CELL, CELL, CELL);
                scene.figure(
                        Shape.Form.SQUARE,
                        colourRole == ColourRole.GREEN ? box.grown(1) : box,
                        ShapeStyle.solid(colourRole));
            }
        }
        scene.figure(Shape.Form.SQUARE, inSight, ShapeStyle.line(ColourRole.AMBER, 1.5));
        scene.map(map);
    }

    private static double share(double at, double start, double length) {
        return Math.max(0, Math.min(1, (at - start) / length));
    }
}
