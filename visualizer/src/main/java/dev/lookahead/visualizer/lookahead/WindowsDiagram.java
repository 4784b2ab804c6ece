package dev.lookahead.visualizer.lookahead;

import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.LookAhead;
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

/** RLA: the objective as a number line, and under it a row for each δ window. */
final class WindowsDiagram extends LookAheadDiagram {
    private static final double ROW = 26;
    private static final double TOP = HEADING + 34;
    private static final long FEWEST_VALUES = 40;

    private final List<LookAhead.OfWindow> windows;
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

    WindowsDiagram(Snapshot snapshot) {
        super(snapshot);
        windows = snapshot.lookAheads().stream()
                .map(LookAhead.OfWindow.class::cast)
                .toList();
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
        return new Box(0, 0, 1, TOP + (windows.size() + 1) * ROW);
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
        double right = scene.frame().right() - Math.min(scene.frame().width() * 0.36, 310);
        Axis axis = new Axis(left, (right - left) / Math.max(1, last - first + 1), first);
        for (int i = 0; i < windows.size(); i++) {
            double y = top + (i + 0.5) * ROW;
            if (y - ROW / 2 >= TOP - 4) {
                addSlot(scene, new Box(Theme.GAP, y - ROW / 2, scene.frame().width() - 2 * Theme.GAP, ROW), i);
                if (isRevealed(i)) {
                    drawRow(scene, axis, right, y, i);
                }
            }
        }
        drawHeading(
                scene,
                narration.objectiveName() + " in " + Phrases.range(node.low(), node.high()) + ", window by window");
        drawNumberLine(scene, axis, right);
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
        if (last < node.high()) {
            scene.textIfFree("… " + node.high(), right + Theme.MARGIN, y - 12, Scene.Anchor.START, TextStyle.SMALL);
        }
    }

    private static void tick(Scene scene, Axis axis, long value, double y, TextStyle type) {
        scene.line(axis.middle(value), y - 4, axis.middle(value), y + 4, ShapeStyle.line(ColourRole.QUIET_TEXT, 1));
        scene.textIfFree(Long.toString(value), axis.middle(value), y - 13, Scene.Anchor.MIDDLE, type);
    }

    private void drawRow(Scene scene, Axis axis, double right, double y, int index) {
        LookAhead.OfWindow window = windows.get(index);
        ColourRole colourRole = window.failed() ? ColourRole.RED : ColourRole.GREEN;
        scene.text(
                "δ = " + window.delta(), 2 * Theme.GAP, y, Scene.Anchor.START, TextStyle.PLAIN.bold(!window.failed()));
        scene.line(axis.left(), y, right, y, ShapeStyle.line(ColourRole.FAINT, 1));
        Box bar = new Box(
                axis.start(window.low()),
                y - 8,
                Math.max(3, axis.start(window.high() + 1L) - axis.start(window.low())),
                16);
        scene.figure(
                Shape.Form.SQUARE,
                bar,
                window.failed()
                        ? ShapeStyle.outlined(ColourRole.RED_TINT, colourRole, 1.2)
                        : ShapeStyle.solid(colourRole));
        if (window.failed() && bar.width() >= 9) {
            scene.line(bar.centreX() - 3, y - 3, bar.centreX() + 3, y + 3, ShapeStyle.line(colourRole, 1.5));
            scene.line(bar.centreX() - 3, y + 3, bar.centreX() + 3, y - 3, ShapeStyle.line(colourRole, 1.5));
        }
        findingAt(index).ifPresent(finding -> {
            scene.figure(
                    Shape.Form.SQUARE,
                    bar.grown(3),
                    ShapeStyle.line(ColourRole.VIOLET, 1.5).withDashes());
            String full = finding.full().failed()
                    ? "fails"
                    : "gives " + finding.full().bound().getAsInt();
            boolean fits = right + Theme.MARGIN + scene.width("with all constraints: " + full, TextStyle.PLAIN)
                    <= scene.frame().right();
            scene.text(
                    (fits ? "with all constraints: " : "with all: ") + full,
                    right + Theme.MARGIN,
                    y + ROW - 4,
                    Scene.Anchor.START,
                    TextStyle.PLAIN.in(ColourRole.VIOLET));
        });
        int variable = node.choice().variable();
        String outcome = window.failed()
                ? " fails"
                : " leaves " + snapshot.graph().variable(variable).name() + " "
                        + window.remaining().format(snapshot.graph(), variable, 4);
        TextStyle type = TextStyle.PLAIN.in(colourRole).bold(!window.failed());
        double room = scene.frame().right() - right - 2 * Theme.MARGIN;
        String whole = Phrases.range(window.low(), window.high()) + outcome;
        // The variable's name is dropped first, since the sentence and the other panes show it.
        String text = scene.width(whole, type) <= room
                ? whole
                : whole.replace(" leaves " + snapshot.graph().variable(variable).name(), " leaves");
        scene.text(scene.fitted(text, room, type), right + Theme.MARGIN, y, Scene.Anchor.START, type);
    }
}
