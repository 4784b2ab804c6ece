package dev.lookahead.visualizer.lookahead;

import dev.lookahead.text.Phrases;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import java.util.stream.Stream;

/** Writes in type that grows with the pane, and in the longest wording that there is room for. */
record Lettering(Scene scene) {
    private static final int LARGEST = 19;
    // The size of pane, in ems, that the look-ahead pictures need.
    private static final double EMS_WIDE = 42;
    private static final double EMS_HIGH = 19;

    TextStyle plain() {
        double size = Math.min(scene.frame().width() / EMS_WIDE, scene.frame().height() / EMS_HIGH);
        return new TextStyle((int) Math.max(Theme.TYPE, Math.min(LARGEST, size)), false, ColourRole.TEXT);
    }

    TextStyle small() {
        return new TextStyle(plain().size() - (Theme.TYPE - Theme.SMALL_TYPE), false, ColourRole.QUIET_TEXT);
    }

    /** The height of a line of plain text, with the space around it. */
    double line() {
        return plain().lineHeight() + 4;
    }

    /** Writes the first wording that fits the box's width; failing that, the last one cut short. */
    Box write(Box box, Scene.Anchor anchor, TextStyle type, String... wordings) {
        String text = Stream.of(wordings)
                .map(Phrases::typeset)
                .filter(wording -> scene.width(wording, type) <= box.width())
                .findFirst()
                .orElseGet(() -> scene.fitted(Phrases.typeset(wordings[wordings.length - 1]), box.width(), type));
        double x =
                switch (anchor) {
                    case START -> box.x();
                    case MIDDLE -> box.centreX();
                    case END -> box.right();
                };
        return scene.text(text, x, box.centreY(), anchor, type);
    }
}
