package dev.lookahead.visualizer.lookahead;

import dev.lookahead.text.Phrases;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.ShapeStyle;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** BIVS: a bar for each value, as high as the value moves the objective's bound. The lowest wins. */
final class BarsDiagram extends LookAheadDiagram {
    private static final double WIDEST_SLOT = 110;
    private static final double FOOT = 42;
    private static final double BAR = 0.52;

    private final int before;
    private final long largestImpact;

    BarsDiagram(Snapshot snapshot) {
        super(snapshot);
        before = snapshot.trace().header().direction().bound(node.low(), node.high());
        largestImpact = Stream.concat(
                        snapshot.lookAheads().stream(),
                        snapshot.findings().stream().map(Finding::full))
                .flatMapToInt(one -> one.bound().stream())
                .mapToLong(this::impact)
                .max()
                .orElse(0);
    }

    @Override
    public Box extent() {
        return new Box(0, 0, 1, 1);
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        drawHeading(
                scene,
                Phrases.capitalised(narration.boundName()) + " of " + narration.objectiveName() + " for each value of "
                        + variableName());
        int count = snapshot.lookAheads().size();
        double floor = scene.frame().bottom() - FOOT;
        double left = Theme.MARGIN
                + Math.max(
                        scene.width("now " + before, TextStyle.QUIET),
                        scene.width(variableName() + " =", TextStyle.PLAIN))
                + Theme.MARGIN;
        double slot = Math.min(WIDEST_SLOT, (scene.frame().right() - Theme.MARGIN - left) / count);
        for (int i = 0; i < count; i++) {
            addSlot(scene, new Box(left + i * slot, HEADING, slot, scene.frame().bottom() - HEADING - 3), i);
            if (isRevealed(i)) {
                drawBar(scene, i, left + (i + 0.5) * slot, slot, floor);
            }
        }
        scene.line(left, floor, left + count * slot, floor, ShapeStyle.line(ColourRole.QUIET_TEXT, 1));
        scene.text("now " + before, left - Theme.GAP, floor - 6, Scene.Anchor.END, TextStyle.QUIET);
        scene.text(variableName() + " =", left - Theme.GAP, floor + 12, Scene.Anchor.END, TextStyle.PLAIN);
        // The important labels go first, since there may not be room for all.
        IntStream.concat(IntStream.of(Math.max(0, snapshot.shownLookAhead())), IntStream.range(0, count))
                .distinct()
                .forEach(i -> label(scene, i, left + (i + 0.5) * slot, slot, floor));
        if (!snapshot.findings().isEmpty()) {
            scene.textIfFree(
                    "second bar: with all constraints",
                    scene.frame().right() - Theme.MARGIN,
                    floor + 29,
                    Scene.Anchor.END,
                    TextStyle.SMALL.in(ColourRole.VIOLET));
        }
    }

    private void drawBar(Scene scene, int index, double x, double slot, double floor) {
        double width = Math.max(1, slot * BAR);
        double height = height(snapshot.lookAheads().get(index), floor);
        findingAt(index).ifPresent(finding -> drawMissed(scene, finding.full(), x, slot, floor));
        Box bar = new Box(x - width / 2, floor - height, width, height);
        if (snapshot.lookAheads().get(index).failed()) {
            scene.figure(
                    Shape.Form.SQUARE,
                    bar,
                    ShapeStyle.outlined(ColourRole.RED_TINT, ColourRole.RED, 1).withDashes());
        } else {
            scene.figure(
                    Shape.Form.SQUARE, bar, ShapeStyle.solid(isChosen(index) ? ColourRole.GREEN : ColourRole.BLUE));
        }
        scene.claim(bar);
    }

    /** Beside a bar, the outline of the one that the full fixpoint gives. */
    private void drawMissed(Scene scene, LookAhead full, double x, double slot, double floor) {
        double height = height(full, floor);
        Box outline = new Box(x + slot * (BAR / 2), floor - height, Math.max(1, slot * (0.94 - BAR) / 2), height);
        scene.figure(
                Shape.Form.SQUARE,
                outline,
                slot < 34
                        ? ShapeStyle.solid(ColourRole.VIOLET)
                        : ShapeStyle.outlined(ColourRole.VIOLET_TINT, ColourRole.VIOLET, 1)
                                .withDashes());
        scene.claim(outline);
        if (slot >= 70) {
            scene.textIfFree(
                    full.failed() ? "fails" : Integer.toString(full.bound().getAsInt()),
                    outline.x() + 1,
                    outline.y() - 9,
                    Scene.Anchor.START,
                    TextStyle.SMALL.in(ColourRole.VIOLET));
        }
    }

    private void label(Scene scene, int index, double x, double slot, double floor) {
        var lookAhead = (LookAhead.OfValue) snapshot.lookAheads().get(index);
        TextStyle type = (slot < 34 ? TextStyle.SMALL.in(ColourRole.TEXT) : TextStyle.PLAIN).bold(isChosen(index));
        ColourRole colourRole =
                lookAhead.failed() ? ColourRole.RED : isChosen(index) ? ColourRole.GREEN : ColourRole.TEXT;
        String outcome = !isRevealed(index)
                ? "?"
                : lookAhead.failed()
                        ? (slot < 34 ? "×" : "fails")
                        : Integer.toString(lookAhead.bound().getAsInt());
        scene.textIfFree(
                outcome,
                x,
                floor - (isRevealed(index) ? height(lookAhead, floor) : 0) - 10,
                Scene.Anchor.MIDDLE,
                type.in(isRevealed(index) ? colourRole : ColourRole.QUIET_TEXT));
        scene.textIfFree(
                snapshot.graph().label(node.choice().variable(), lookAhead.value()),
                x,
                floor + 12,
                Scene.Anchor.MIDDLE,
                type);
        if (isChosen(index)) {
            TextStyle mark = TextStyle.SMALL.bold(true).in(ColourRole.GREEN);
            String text = slot < 34 ? "chosen: " + outcome : "chosen";
            scene.text(
                    text,
                    Math.min(x, scene.frame().right() - scene.width(text, mark) / 2),
                    floor + 29,
                    Scene.Anchor.MIDDLE,
                    mark);
        }
    }

    private double height(LookAhead lookAhead, double floor) {
        double tallest = Math.max(4, floor - HEADING - 24);
        OptionalInt bound = lookAhead.bound();
        return bound.isEmpty() ? tallest : 4 + (tallest - 4) * impact(bound.getAsInt()) / Math.max(1, largestImpact);
    }

    private long impact(int bound) {
        return Math.abs((long) bound - before);
    }

    private boolean isChosen(int index) {
        return isDecided()
                && ((LookAhead.OfValue) snapshot.lookAheads().get(index)).value()
                        == node.choice().value();
    }

    private String variableName() {
        return snapshot.graph().variable(node.choice().variable()).name();
    }
}
