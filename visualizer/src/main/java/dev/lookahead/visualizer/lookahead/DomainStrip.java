package dev.lookahead.visualizer.lookahead;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Domain;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.ShapeStyle;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** A variable's domain as a row of cells, one for each value, in which some are lit. The row wraps if
 * that makes room for the values; failing that, it is a bar code. */
final class DomainStrip {
    private static final double NARROWEST_CELL = 4;
    private static final double NARROWEST_MARK = 3;
    private static final int MOST_WRITTEN = 400;
    private static final double PADDING = 5;

    private final ConstraintGraph graph;
    private final int variable;
    private final Domain domain;
    /** How many values come before each of the domain's ranges. */
    private final long[] before;

    /** The colours of the value that is picked, and of the others that are left. */
    record Colours(ColourRole strong, ColourRole tint) {
        static final Colours OWN = new Colours(ColourRole.GREEN, ColourRole.GREEN_TINT);
        static final Colours UNRESTRICTED = new Colours(ColourRole.VIOLET, ColourRole.VIOLET_TINT);
        static final Colours UNTRIED = new Colours(ColourRole.EDGE, ColourRole.PAPER);
    }

    DomainStrip(ConstraintGraph graph, Choice choice) {
        this.graph = graph;
        variable = choice.variable();
        domain = choice.domain();
        before = new long[domain.rangeCount() + 1];
        for (int r = 0; r < domain.rangeCount(); r++) {
            before[r + 1] = before[r] + domain.high(r) - domain.low(r) + 1;
        }
    }

    /** The height that it takes, at this width, to write every value in its cell; infinite if they are too many. */
    double heightToWrite(Scene scene, double width, TextStyle type) {
        double lines = lines(scene, width, type);
        return lines == 1 ? type.lineHeight() : lines * (type.lineHeight() + PADDING);
    }

    private double lines(Scene scene, double width, TextStyle type) {
        if (domain.size() > MOST_WRITTEN) {
            return Double.POSITIVE_INFINITY;
        }
        double widest = domain.values()
                .mapToDouble(value -> scene.width(graph.label(variable, value), type.bold(true)))
                .max()
                .orElse(0);
        return Math.ceil(domain.size() / Math.max(0, Math.floor(width / (widest + PADDING))));
    }

    void draw(Scene scene, Box box, Domain left, OptionalInt pick, Colours colours, TextStyle largest) {
        Optional<TextStyle> type = IntStream.iterate(largest.size(), size -> size >= Theme.SMALL_TYPE, size -> size - 1)
                .mapToObj(size -> new TextStyle(size, false, ColourRole.TEXT))
                .filter(each -> heightToWrite(scene, box.width(), each) <= box.height() + 1)
                .findFirst();
        if (type.isPresent() || box.width() / domain.size() >= NARROWEST_CELL) {
            drawCells(scene, box, left, pick, colours, type);
        } else {
            scene.figure(Shape.Form.SQUARE, box, ShapeStyle.outlined(ColourRole.PANEL, ColourRole.RULE, 1));
            for (int r = 0; r < left.rangeCount(); r++) {
                scene.figure(
                        Shape.Form.SQUARE,
                        span(box, left.low(r), left.high(r)),
                        ShapeStyle.outlined(colours.tint(), colours.strong(), 1));
            }
            pick.ifPresent(value -> scene.figure(
                    Shape.Form.SQUARE, span(box, value, value).grown(1), ShapeStyle.solid(colours.strong())));
        }
    }

    private void drawCells(
            Scene scene, Box box, Domain left, OptionalInt pick, Colours colours, Optional<TextStyle> type) {
        int lines = type.map(each -> (int) lines(scene, box.width(), each)).orElse(1);
        long across = (domain.size() + lines - 1) / lines;
        double width = box.width() / across;
        double height = box.height() / lines;
        double gap = width >= 12 ? 3 : 1;
        domain.values().forEach(value -> {
            long line = rank(value) / across;
            Box cell = new Box(
                    box.x() + rank(value) % across * width,
                    box.y() + line * height,
                    width - gap,
                    height - (lines > 1 ? gap : 0));
            boolean picked = pick.equals(OptionalInt.of(value));
            boolean kept = left.contains(value);
            scene.figure(
                    Shape.Form.SQUARE,
                    cell,
                    picked
                            ? ShapeStyle.outlined(colours.strong(), colours.strong(), 1)
                            : kept
                                    ? ShapeStyle.outlined(colours.tint(), colours.strong(), 1)
                                    : ShapeStyle.solid(type.isPresent() ? ColourRole.PANEL : ColourRole.FAINT));
            type.ifPresent(fitting -> scene.text(
                    graph.label(variable, value),
                    cell.centreX(),
                    cell.centreY(),
                    Scene.Anchor.MIDDLE,
                    fitting.bold(kept).in(picked ? ColourRole.PAPER : kept ? ColourRole.TEXT : ColourRole.EDGE)));
        });
    }

    private Box span(Box box, int low, int high) {
        double cell = box.width() / domain.size();
        double width = Math.max(NARROWEST_MARK, (rank(high) - rank(low) + 1) * cell);
        return new Box(Math.min(box.x() + rank(low) * cell, box.right() - width), box.y(), width, box.height());
    }

    /** How many of the domain's values are smaller. */
    private long rank(int value) {
        int low = 0;
        int high = domain.rangeCount();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (domain.high(middle) < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return before[low] + (low < domain.rangeCount() ? Math.max(0, (long) value - domain.low(low)) : 0);
    }
}
