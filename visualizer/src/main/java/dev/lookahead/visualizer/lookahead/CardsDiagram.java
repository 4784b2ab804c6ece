package dev.lookahead.visualizer.lookahead;

import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.ClickTarget;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.ShapeStyle;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import java.util.List;
import java.util.function.Supplier;

/** A heading, a note, and cards that wrap into rows. Many cards shrink, and then show only their colour. */
record CardsDiagram(String heading, String note, List<Card> cards) implements Diagram {
    private static final double TOP = 54;
    private static final double TALLEST = 58;

    /** A card has a thick amber frame if the position is there. */
    record Card(
            String title,
            String detail,
            ShapeStyle paint,
            boolean current,
            ClickTarget target,
            Supplier<String> tooltip) {}

    @Override
    public Box extent() {
        return new Box(0, 0, 1, 1);
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        double width = Math.max(1, scene.frame().width() - 2 * Theme.MARGIN);
        double height = Math.max(1, scene.frame().height() - TOP - 2);
        TextStyle bold = TextStyle.PLAIN.bold(true);
        scene.text(scene.fitted(heading, width, bold), Theme.MARGIN, 15, Scene.Anchor.START, bold);
        scene.text(scene.fitted(note, width, TextStyle.QUIET), Theme.MARGIN, 36, Scene.Anchor.START, TextStyle.QUIET);
        double across = Math.min(
                width,
                3 * Theme.MARGIN
                        + cards.stream()
                                .limit(200)
                                .mapToDouble(card -> Math.max(
                                        scene.width(card.title(), bold), scene.width(card.detail(), TextStyle.SMALL)))
                                .max()
                                .orElse(0));
        double down = TALLEST;
        while (Math.floor(width / across) * Math.floor(height / down) < cards.size() && down > 2) {
            across *= down > 24 ? 1 : 0.9;
            down *= across > 2 * down && down <= 24 && down > 18 ? 0.99 : 0.93;
        }
        int columns = (int) Math.max(1, width / across);
        double gap = down > 30 ? Theme.GAP : down > 8 ? 2 : 0;
        for (int i = 0; i < cards.size(); i++) {
            int row = i / columns;
            drawCard(
                    scene,
                    cards.get(i),
                    new Box(Theme.MARGIN + i % columns * across, TOP + row * down, across - gap, down - gap));
        }
    }

    private static void drawCard(Scene scene, Card card, Box box) {
        scene.figure(
                Shape.Form.ROUNDED,
                box,
                card.current() ? ShapeStyle.outlined(card.paint().fill(), ColourRole.AMBER, 3) : card.paint());
        boolean twoLines = !card.detail().isEmpty() && box.height() >= 34;
        TextStyle type = box.height() >= 20 ? TextStyle.PLAIN.bold(true) : TextStyle.SMALL.in(ColourRole.TEXT);
        if (box.height() >= type.lineHeight() && (twoLines || scene.width(card.title(), type) <= box.width() - 2)) {
            scene.text(
                    scene.fitted(card.title(), box.width() - 2, type),
                    box.centreX(),
                    box.centreY() - (twoLines ? 8 : 0),
                    Scene.Anchor.MIDDLE,
                    type);
        }
        if (twoLines) {
            TextStyle detail = TextStyle.SMALL.in(
                    card.paint().stroke() == ColourRole.EDGE
                            ? ColourRole.QUIET_TEXT
                            : card.paint().stroke());
            scene.text(
                    scene.fitted(card.detail(), box.width() - 2, detail),
                    box.centreX(),
                    box.centreY() + 9,
                    Scene.Anchor.MIDDLE,
                    detail);
        }
        scene.hotspot(box, card.target(), card.tooltip());
    }
}
