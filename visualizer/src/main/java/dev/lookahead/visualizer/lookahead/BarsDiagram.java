package dev.lookahead.visualizer.lookahead;

import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Choice;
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
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** BIVS: a bar for each value, as high as the value moves the objective's bound. The lowest wins. Where RF
 * missed something, the unrestricted heuristic's bar stands beside each. */
final class BarsDiagram extends LookAheadDiagram {
    private static final double WIDEST_SLOT = 110;
    private static final double FOOT = 42;
    private static final double BAR = 0.52;
    private static final double PAIRED_BAR = 0.42;
    private static final double NARROW = 34;

    private final int before;
    private final long largestImpact;

    BarsDiagram(Snapshot snapshot) {
        super(snapshot);
        before = snapshot.trace().header().direction().bound(node.low(), node.high());
        largestImpact = Stream.concat(snapshot.lookAheads().stream(), unrestricted.stream())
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
        snapshot.unrestricted().ifPresent(full -> labelUnrestricted(scene, full.choice(), left, slot, floor));
    }

    private void drawBar(Scene scene, int index, double x, double slot, double floor) {
        LookAhead own = snapshot.lookAheads().get(index);
        Box bar = bar(own, x - shift(slot), slot, floor);
        scene.figure(
                Shape.Form.SQUARE,
                bar,
                own.failed()
                        ? ShapeStyle.outlined(ColourRole.RED_TINT, ColourRole.RED, 1)
                                .withDashes()
                        : ShapeStyle.solid(isChosen(index) ? ColourRole.GREEN : ColourRole.BLUE));
        scene.claim(bar);
        if (index < unrestricted.size()) {
            LookAhead full = unrestricted.get(index);
            Box beside = bar(full, x + shift(slot), slot, floor);
            ShapeStyle hollow = slot < NARROW
                    ? ShapeStyle.solid(ColourRole.VIOLET_TINT)
                    : ShapeStyle.outlined(ColourRole.VIOLET_TINT, ColourRole.VIOLET, 1)
                            .withDashes();
            scene.figure(Shape.Form.SQUARE, beside, full.failed() ? hollow : ShapeStyle.solid(ColourRole.VIOLET));
            scene.claim(beside);
        }
    }

    private Box bar(LookAhead lookAhead, double x, double slot, double floor) {
        double width = Math.max(1, slot * (unrestricted.isEmpty() ? BAR : PAIRED_BAR));
        double height = height(lookAhead, floor);
        return new Box(x - width / 2, floor - height, width, height);
    }

    /** How far each bar of a pair is from the middle of its slot. */
    private double shift(double slot) {
        return unrestricted.isEmpty() ? 0 : slot * PAIRED_BAR / 2;
    }

    private void labelUnrestricted(Scene scene, Choice full, double left, double slot, double floor) {
        TextStyle type = TextStyle.SMALL.in(ColourRole.VIOLET);
        int picked = full.decisiveLookAhead();
        String key = "violet: " + unrestrictedTitle() + ", with all constraints"
                + (isDecided() ? ", picks " + narration.branch(full, true) : "");
        scene.text(
                scene.fitted(key, scene.frame().width() - 2 * Theme.MARGIN, type),
                scene.frame().right() - Theme.MARGIN,
                HEADING + 4,
                Scene.Anchor.END,
                type);
        if (isDecided() && !isChosen(picked)) {
            double x = left + (picked + 0.5) * slot;
            if (!scene.textIfFree(
                    unrestrictedTitle() + "'s pick", x, floor + 29, Scene.Anchor.MIDDLE, type.bold(true))) {
                scene.figure(Shape.Form.TRIANGLE, Box.around(x, floor + 21, 6, 5), ShapeStyle.solid(ColourRole.VIOLET));
            }
        }
        IntStream.concat(IntStream.of(picked), IntStream.range(0, slot < NARROW ? 0 : unrestricted.size()))
                .distinct()
                .filter(this::isRevealed)
                .forEach(i -> scene.textIfFree(
                        outcome(unrestricted.get(i), slot),
                        left + (i + 0.5) * slot + shift(slot),
                        floor - height(unrestricted.get(i), floor) - 10,
                        Scene.Anchor.MIDDLE,
                        type.bold(i == picked && isDecided())));
    }

    private String outcome(LookAhead lookAhead, double slot) {
        return lookAhead.failed()
                ? (isNarrow(slot) ? "×" : "fails")
                : Integer.toString(lookAhead.bound().getAsInt());
    }

    private boolean isNarrow(double slot) {
        return slot < (unrestricted.isEmpty() ? NARROW : 2 * NARROW);
    }

    private void label(Scene scene, int index, double x, double slot, double floor) {
        var lookAhead = (LookAhead.OfValue) snapshot.lookAheads().get(index);
        TextStyle type = (isNarrow(slot) ? TextStyle.SMALL.in(ColourRole.TEXT) : TextStyle.PLAIN).bold(isChosen(index));
        ColourRole colourRole =
                lookAhead.failed() ? ColourRole.RED : isChosen(index) ? ColourRole.GREEN : ColourRole.TEXT;
        String outcome = isRevealed(index) ? outcome(lookAhead, slot) : "?";
        scene.textIfFree(
                outcome,
                x - shift(slot),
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
            String text = slot < NARROW ? "chosen: " + outcome : "chosen";
            scene.text(
                    text,
                    Math.min(x, scene.frame().right() - scene.width(text, mark) / 2),
                    floor + 29,
                    Scene.Anchor.MIDDLE,
                    mark);
        }
    }

    private double height(LookAhead lookAhead, double floor) {
        double tallest = Math.max(4, floor - HEADING - (unrestricted.isEmpty() ? 24 : 32));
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
