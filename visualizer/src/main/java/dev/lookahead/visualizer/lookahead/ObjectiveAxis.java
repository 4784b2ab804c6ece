package dev.lookahead.visualizer.lookahead;

import dev.lookahead.trace.Direction;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.ShapeStyle;
import dev.lookahead.visualizer.scene.TextStyle;
import java.util.List;
import java.util.stream.IntStream;

/** The objective's values {@code first..last} as a number line, from {@code left} to {@code right} on screen. */
record ObjectiveAxis(long first, long last, double left, double right) {
    private static final long FEWEST_VALUES = 10;

    /** From the node's bound to a little past all that was tried: the whole range could make every window a hairline. */
    static ObjectiveAxis covering(
            List<LookAheadPair> pairs, SearchNode.Decided node, Direction direction, double left, double right) {
        long bound = direction.bound(node.low(), node.high());
        long reach = pairs.stream()
                .flatMap(LookAheadPair::both)
                .flatMapToInt(each -> each instanceof LookAhead.OfWindow window
                        ? IntStream.of(window.low(), window.high())
                        : each.bound().stream())
                .mapToLong(value -> Math.abs(value - bound))
                .max()
                .orElse(0);
        long length = Math.max(FEWEST_VALUES - 1, reach + reach / 12);
        return direction == Direction.MAXIMIZE
                ? new ObjectiveAxis(Math.max(node.low(), bound - length), bound, left, right)
                : new ObjectiveAxis(bound, Math.min(node.high(), bound + length), left, right);
    }

    /** The values {@code low..high}, as high as the lane. */
    Box span(long low, long high, Box lane) {
        return new Box(start(low), lane.y(), Math.max(3, start(high + 1) - start(low)), lane.height());
    }

    /** The line lies along the foot of the box. The bound is always labelled. */
    void draw(Scene scene, Box box, long bound, TextStyle type) {
        double y = box.bottom() - 3;
        scene.line(left, y, right, y, ShapeStyle.line(ColourRole.QUIET_TEXT, 1));
        double widest = Math.max(scene.width(Long.toString(first), type), scene.width(Long.toString(last), type));
        long step = 1;
        for (int i = 0; step * cell() < widest + 10 && step <= last - first; i++) {
            step = i % 3 == 1 ? step / 2 * 5 : step * 2;
        }
        tick(scene, bound, y, type.bold(true).in(ColourRole.TEXT));
        for (long value = Math.floorDiv(first + step - 1, step) * step; value <= last; value += step) {
            tick(scene, value, y, type);
        }
    }

    private void tick(Scene scene, long value, double y, TextStyle type) {
        double x = start(value) + cell() / 2;
        String text = Long.toString(value);
        scene.line(x, y - 3, x, y + 3, ShapeStyle.line(ColourRole.QUIET_TEXT, 1));
        scene.textIfFree(
                text,
                Math.min(x, right - scene.width(text, type) / 2),
                y - 3 - type.lineHeight() / 2,
                Scene.Anchor.MIDDLE,
                type);
    }

    private double cell() {
        return (right - left) / Math.max(1, last - first + 1);
    }

    private double start(long value) {
        return left + (value - first) * cell();
    }
}
