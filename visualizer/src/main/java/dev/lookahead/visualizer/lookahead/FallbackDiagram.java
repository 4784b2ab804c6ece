package dev.lookahead.visualizer.lookahead;

import dev.lookahead.text.Phrases;
import dev.lookahead.trace.LookAheadAccount;
import dev.lookahead.visualizer.narration.FallbackNarration;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.ShapeStyle;
import dev.lookahead.visualizer.scene.Theme;

/** A decision that fell back: a bar for what look-aheads have cost, over one for what they are allowed. */
record FallbackDiagram(FallbackNarration narration) implements Diagram {
    private static final int ROWS = 7;
    private static final ShapeStyle COST = ShapeStyle.outlined(ColourRole.AMBER_TINT, ColourRole.AMBER, 1.5);
    private static final ShapeStyle ALLOWED = ShapeStyle.outlined(ColourRole.BLUE_TINT, ColourRole.BLUE, 1.5);

    @Override
    public Box extent() {
        return new Box(0, 0, 1, 1);
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        Lettering text = new Lettering(scene);
        LookAheadAccount account = narration.account();
        String cost = FallbackNarration.branches(account.cost());
        String allowed = FallbackNarration.branches(account.allowed());
        String paid = Phrases.number(account.paid()) + " of " + Phrases.count(account.lookedAhead(), "decision");
        text.write(row(text, 0), Scene.Anchor.START, text.plain().bold(true), "Fallback: " + narration.pick());
        text.write(
                row(text, 1),
                Scene.Anchor.START,
                text.plain(),
                "Look-aheads have cost as much propagation as " + cost,
                "Cost: " + cost);
        bar(scene, row(text, 2), 1, COST);
        text.write(
                row(text, 3),
                Scene.Anchor.START,
                text.plain(),
                "They changed the outcome at " + paid + ", and are allowed " + allowed,
                "Allowed: " + allowed + "; they paid at " + paid,
                "Allowed: " + allowed);
        bar(scene, row(text, 4), (double) account.allowed() / account.cost(), ALLOWED);
        text.write(
                row(text, 5),
                Scene.Anchor.START,
                text.small(),
                "The allowance grows with the search. Look-aheads resume when it covers their cost.",
                "They resume when the allowance covers their cost.");
    }

    private static Box row(Lettering text, int index) {
        Box frame = text.scene().frame();
        double height = Math.min(1.5 * text.line(), frame.height() / ROWS);
        return new Box(Theme.MARGIN, 3 + index * height, Math.max(1, frame.width() - 2 * Theme.MARGIN), height);
    }

    private static void bar(Scene scene, Box row, double share, ShapeStyle paint) {
        scene.figure(
                Shape.Form.ROUNDED,
                new Box(row.x(), row.y(), Math.max(2, share * row.width()), 0.75 * row.height()),
                paint);
    }
}
