package dev.lookahead.visualizer.lookahead;

import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.ShapeStyle;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import java.util.List;
import java.util.Optional;

/** RLA: the objective as a number line, and under it a row for each δ window. Where RF missed something, the
 * unrestricted heuristic has the lower half of each row, and a column of its own. */
final class WindowsDiagram extends LookAheadDiagram {
    private static final double ROW = 26;
    private static final double TOP = HEADING + 34;
    private static final long FEWEST_VALUES = 40;

    private final List<LookAhead.OfWindow> windows;
    // RF makes the same windows as the unrestricted heuristic, but may stop sooner.
    private final int rows;
    private final long first;
    private final long last;

    /** Where the number line lies on screen. */
    private record Axis(double left, double cell, long first) {
        double start(long value) {
            return left + (value - first) * cell;
        }

        double middle(long value) {
            return start(value) + cell / 2;
        }
    }

    /** One heuristic's decision, and where its outcomes are written. */
    private record Column(double left, double width, SearchNode.Decided decision, boolean isUnrestricted) {}

    WindowsDiagram(Snapshot snapshot) {
        super(snapshot);
        rows = Math.max(snapshot.lookAheads().size(), unrestricted.size());
        windows = (rows > snapshot.lookAheads().size() ? unrestricted : snapshot.lookAheads())
                .stream().map(LookAhead.OfWindow.class::cast).toList();
        // A range of millions would make every window a hairline, so the line ends a little past the last one.
        long covered = windows.stream()
                .mapToLong(window -> window.high() - (long) window.low() + 1)
                .sum();
        long length = Math.max(FEWEST_VALUES, covered + covered / 6);
        boolean maximising = snapshot.trace().header().direction() == Direction.MAXIMIZE;
        LookAhead.OfWindow end = windows.get(windows.size() - 1);
        first = maximising ? Math.max(node.low(), Math.min(end.low(), node.high() - length + 1)) : node.low();
        last = maximising ? node.high() : Math.min(node.high(), Math.max(end.high(), node.low() + length - 1));
    }

    @Override
    public Box extent() {
        return new Box(0, 0, 1, TOP + (rows + 1) * ROW);
    }

    @Override
    public double readableScaleY() {
        return 1;
    }

    @Override
    public Optional<Box> focus() {
        return Optional.of(new Box(0, snapshot.shownLookAhead() * ROW, 1, TOP + ROW));
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        // Rows keep their height, and only scroll if they are too many.
        double top = TOP + Math.min(0, camera.offsetY());
        double left = 2 * Theme.MARGIN
                + scene.width("δ = " + windows.get(windows.size() - 1).delta(), TextStyle.PLAIN.bold(true))
                + Theme.MARGIN;
        double columns = unrestricted.isEmpty()
                ? Math.min(scene.frame().width() * 0.36, 310)
                : Math.min(scene.frame().width() * 0.58, 520);
        double text = scene.frame().right() - columns + Theme.MARGIN;
        String beyond = last < node.high() ? "… " + node.high() : "";
        double right = text
                - Theme.MARGIN
                - (unrestricted.isEmpty() ? 0 : scene.width(beyond, TextStyle.SMALL) + Theme.MARGIN);
        Axis axis = new Axis(left, (right - left) / Math.max(1, last - first + 1), first);
        double width = (columns - Theme.MARGIN) / (unrestricted.isEmpty() ? 1 : 2);
        Column own = new Column(text, width - Theme.MARGIN, node, false);
        List<Column> both = snapshot.unrestricted()
                .map(full -> List.of(own, new Column(text + width, width - Theme.MARGIN, full, true)))
                .orElse(List.of(own));
        for (int i = 0; i < rows; i++) {
            double y = top + (i + 0.5) * ROW;
            boolean isOwn = i < snapshot.lookAheads().size();
            if (y - ROW / 2 >= TOP - 4) {
                if (isOwn) {
                    addSlot(scene, new Box(Theme.GAP, y - ROW / 2, scene.frame().width() - 2 * Theme.GAP, ROW), i);
                }
                if (isOwn ? isRevealed(i) : isDecided()) {
                    drawRow(scene, axis, right, y, i, both);
                }
            }
        }
        if (!unrestricted.isEmpty()) {
            both.forEach(column -> drawTitleAndPick(scene, column, top + (rows + 0.5) * ROW));
        }
        drawHeading(
                scene,
                narration.objectiveName() + " in " + Phrases.range(node.low(), node.high()) + ", window by window");
        drawNumberLine(scene, axis, right);
        if (!beyond.isEmpty()) {
            scene.textIfFree(beyond, right + Theme.MARGIN, TOP - 20, Scene.Anchor.START, TextStyle.SMALL);
        }
    }

    private void drawNumberLine(Scene scene, Axis axis, double right) {
        double y = TOP - 8;
        scene.line(axis.left(), y, right, y, ShapeStyle.line(ColourRole.QUIET_TEXT, 1));
        double widest = Math.max(
                scene.width(Long.toString(first), TextStyle.SMALL), scene.width(Long.toString(last), TextStyle.SMALL));
        long step = 1;
        for (int i = 0; step * axis.cell() < widest + 8 && step <= last - first; i++) {
            step = i % 3 == 1 ? step / 2 * 5 : step * 2;
        }
        for (long value = first; axis.cell() >= 5 && value <= last; value++) {
            scene.line(axis.middle(value), y - 2, axis.middle(value), y + 2, ShapeStyle.line(ColourRole.EDGE, 1));
        }
        long bound = snapshot.trace().header().direction() == Direction.MAXIMIZE ? last : first;
        tick(scene, axis, bound, y, TextStyle.SMALL.bold(true).in(ColourRole.TEXT));
        for (long value = Math.floorDiv(first + step - 1, step) * step; value <= last; value += step) {
            tick(scene, axis, value, y, TextStyle.SMALL);
        }
    }

    private static void tick(Scene scene, Axis axis, long value, double y, TextStyle type) {
        scene.line(axis.middle(value), y - 4, axis.middle(value), y + 4, ShapeStyle.line(ColourRole.QUIET_TEXT, 1));
        scene.textIfFree(Long.toString(value), axis.middle(value), y - 13, Scene.Anchor.MIDDLE, type);
    }

    private void drawRow(Scene scene, Axis axis, double right, double y, int index, List<Column> columns) {
        LookAhead.OfWindow window = windows.get(index);
        scene.text(
                "δ = " + window.delta(),
                2 * Theme.GAP,
                y,
                Scene.Anchor.START,
                TextStyle.PLAIN
                        .bold(index == snapshot.lookAheads().size() - 1 && !node.refuted())
                        .in(index < snapshot.lookAheads().size() ? ColourRole.TEXT : ColourRole.VIOLET));
        scene.line(axis.left(), y, right, y, ShapeStyle.line(ColourRole.FAINT, 1));
        double start = axis.start(window.low());
        double length = Math.max(3, axis.start(window.high() + 1L) - start);
        for (Column column : columns) {
            List<LookAhead> made = column.decision().choice().lookAheads();
            if (index < made.size()) {
                Box bar = columns.size() == 1
                        ? new Box(start, y - 8, length, 16)
                        : new Box(start, column.isUnrestricted() ? y + 1 : y - 10, length, 9);
                drawWindow(scene, bar, column, (LookAhead.OfWindow) made.get(index), y);
            }
        }
    }

    private void drawWindow(Scene scene, Box bar, Column column, LookAhead.OfWindow window, double y) {
        ColourRole colourRole =
                column.isUnrestricted() ? ColourRole.VIOLET : window.failed() ? ColourRole.RED : ColourRole.GREEN;
        ColourRole tint = column.isUnrestricted() ? ColourRole.VIOLET_TINT : ColourRole.RED_TINT;
        scene.figure(
                Shape.Form.SQUARE,
                bar,
                window.failed() ? ShapeStyle.outlined(tint, colourRole, 1.2) : ShapeStyle.solid(colourRole));
        if (window.failed() && bar.width() >= 9) {
            double x = bar.centreX();
            double middle = bar.y() + bar.height() / 2;
            double arm = Math.min(3, bar.height() / 4);
            scene.line(x - arm, middle - arm, x + arm, middle + arm, ShapeStyle.line(colourRole, 1.5));
            scene.line(x - arm, middle + arm, x + arm, middle - arm, ShapeStyle.line(colourRole, 1.5));
        }
        int variable = node.choice().variable();
        String range = Phrases.range(window.low(), window.high());
        String left = window.remaining().format(snapshot.graph(), variable, 4);
        String name = snapshot.graph().variable(variable).name();
        // The variable's name is dropped first, since the sentence and the other panes show it.
        write(
                scene,
                column,
                y,
                TextStyle.PLAIN.in(colourRole).bold(!window.failed()),
                window.failed()
                        ? List.of(range + " fails", "fails")
                        : List.of(range + " leaves " + name + " " + left, range + " leaves " + left, "leaves " + left));
    }

    private void drawTitleAndPick(Scene scene, Column column, double y) {
        TextStyle type = TextStyle.PLAIN.in(column.isUnrestricted() ? ColourRole.VIOLET : ColourRole.TEXT);
        write(
                scene,
                column,
                TOP - 20,
                type.bold(true),
                column.isUnrestricted()
                        ? List.of(unrestrictedTitle() + ", all constraints", unrestrictedTitle())
                        : List.of(ownTitle()));
        if (isDecided()) {
            Choice choice = column.decision().choice();
            String bound = ", bound " + choice.boundAfter();
            String value = snapshot.graph().label(choice.variable(), choice.value());
            double rule = y - ROW / 2 + 1;
            scene.line(column.left(), rule, column.left() + column.width(), rule, ShapeStyle.line(ColourRole.EDGE, 1));
            write(
                    scene,
                    column,
                    y,
                    type,
                    column.decision().refuted()
                            ? List.of("fails the node")
                            : List.of(
                                    "picks " + narration.branch(choice, true) + bound,
                                    "picks " + value + bound,
                                    "picks " + value));
        }
    }

    /** Writes the first wording that fits the column; failing that, the last one cut short. */
    private static void write(Scene scene, Column column, double y, TextStyle type, List<String> wordings) {
        String text = wordings.stream()
                .filter(wording -> scene.width(wording, type) <= column.width())
                .findFirst()
                .orElseGet(() -> scene.fitted(wordings.get(wordings.size() - 1), column.width(), type));
        scene.text(text, column.left(), y, Scene.Anchor.START, type);
    }
}
