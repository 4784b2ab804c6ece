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
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** RLA: the objective as a number line, and under it a row for each δ window. Where RF missed something, the
 * unrestricted heuristic has the lower half of each row, and a column of its own. */
final class WindowsDiagram extends LookAheadDiagram {
    private static final double ROW = 26;
    private static final double TOP = HEADING + 34;
    private static final long FEWEST_VALUES = 40;
    private static final int MOST_UNFOLDED = 2;

    // RF makes the same windows as the unrestricted heuristic, but may stop sooner.
    private final List<LookAhead.OfWindow> windows;
    private final List<Row> rows;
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

    /** The windows {@code from} to {@code to}, both included. */
    private record Row(int from, int to) {}

    WindowsDiagram(Snapshot snapshot) {
        super(snapshot);
        windows = (unrestricted.size() > snapshot.lookAheads().size() ? unrestricted : snapshot.lookAheads())
                .stream().map(LookAhead.OfWindow.class::cast).toList();
        rows = rows(snapshot.lookAheads().size(), windows.size());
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

    /** A long run of windows that only the unrestricted heuristic fails shares one row, so that its pick stays in sight. */
    private static List<Row> rows(int own, int all) {
        boolean folded = all - 1 - own > MOST_UNFOLDED;
        List<Row> rows = new ArrayList<>();
        IntStream.range(0, folded ? own : all).forEach(i -> rows.add(new Row(i, i)));
        if (folded) {
            rows.addAll(List.of(new Row(own, all - 2), new Row(all - 1, all - 1)));
        }
        return rows;
    }

    @Override
    public Box extent() {
        return new Box(0, 0, 1, TOP + (rows.size() + 1) * ROW);
    }

    @Override
    public double readableScaleY() {
        return 1;
    }

    @Override
    public Optional<Box> focus() {
        int shown = snapshot.shownLookAhead();
        // The unrestricted heuristic's further rows, and both picks, come into sight with the decision.
        int count = unrestricted.isEmpty() || !isDecided() ? 1 : rows.size() + 1 - shown;
        return Optional.of(new Box(0, shown * ROW, 1, TOP + count * ROW));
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
        for (int i = 0; i < rows.size(); i++) {
            double y = top + (i + 0.5) * ROW;
            boolean isOwn = i < snapshot.lookAheads().size();
            if (y - ROW / 2 >= TOP - 4) {
                if (isOwn) {
                    addSlot(scene, new Box(Theme.GAP, y - ROW / 2, scene.frame().width() - 2 * Theme.GAP, ROW), i);
                }
                if (isOwn ? isRevealed(i) : isDecided()) {
                    drawRow(scene, axis, right, y, rows.get(i), both);
                }
            }
        }
        if (!unrestricted.isEmpty()) {
            both.forEach(column -> drawTitleAndPick(scene, column, top + (rows.size() + 0.5) * ROW));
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

    private void drawRow(Scene scene, Axis axis, double right, double y, Row row, List<Column> columns) {
        int index = row.to();
        LookAhead.OfWindow window = windows.get(index);
        scene.text(
                (row.from() == index ? "δ = " : "δ ≤ ") + window.delta(),
                2 * Theme.GAP,
                y,
                Scene.Anchor.START,
                TextStyle.PLAIN
                        .bold(index == snapshot.lookAheads().size() - 1 && !node.refuted())
                        .in(index < snapshot.lookAheads().size() ? ColourRole.TEXT : ColourRole.VIOLET));
        scene.line(axis.left(), y, right, y, ShapeStyle.line(ColourRole.FAINT, 1));
        for (Column column : columns) {
            List<LookAhead> made = column.decision().choice().lookAheads();
            if (index < made.size()) {
                for (int i = row.from(); i <= index; i++) {
                    double start = axis.start(windows.get(i).low());
                    double length = Math.max(3, axis.start(windows.get(i).high() + 1L) - start);
                    Box bar = columns.size() == 1
                            ? new Box(start, y - 8, length, 16)
                            : new Box(start, column.isUnrestricted() ? y + 1 : y - 10, length, 9);
                    drawWindow(scene, bar, column, made.get(i));
                }
                LookAhead outcome = made.get(index);
                TextStyle type = TextStyle.PLAIN.in(colour(column, outcome)).bold(!outcome.failed());
                write(scene, column, y, type, wordings(row, outcome));
            }
        }
    }

    private static ColourRole colour(Column column, LookAhead window) {
        return column.isUnrestricted() ? ColourRole.VIOLET : window.failed() ? ColourRole.RED : ColourRole.GREEN;
    }

    private static void drawWindow(Scene scene, Box bar, Column column, LookAhead window) {
        ColourRole colourRole = colour(column, window);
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
    }

    /** A row's outcome, from the longest wording to the shortest. The variable's name goes first: other panes show it. */
    private List<String> wordings(Row row, LookAhead outcome) {
        LookAhead.OfWindow one = windows.get(row.from());
        LookAhead.OfWindow other = windows.get(row.to());
        String range = Phrases.range(Math.min(one.low(), other.low()), Math.max(one.high(), other.high()));
        if (row.from() < row.to()) {
            String fail = row.to() - row.from() + 1 + " windows fail";
            return List.of(range + ": " + fail, fail);
        }
        if (outcome.failed()) {
            return List.of(range + " fails", "fails");
        }
        int variable = node.choice().variable();
        String left = outcome.remaining().format(snapshot.graph(), variable, 4);
        String name = snapshot.graph().variable(variable).name();
        return List.of(range + " leaves " + name + " " + left, range + " leaves " + left, "leaves " + left);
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
