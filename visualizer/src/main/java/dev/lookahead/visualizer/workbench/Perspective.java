package dev.lookahead.visualizer.workbench;

import dev.lookahead.io.Keywords;
import dev.lookahead.text.Phrases;

/** A task, for which the window shows a few panes and remembers their sizes. */
public enum Perspective {
    STEP("Why this value? Step through the decisions"),
    AUDIT("What did RF miss, and does it matter?"),
    EXPLORE("Find your way in a large tree"),
    TEACH("Play a lesson");

    private final String purpose;

    Perspective(String purpose) {
        this.purpose = purpose;
    }

    String title() {
        return Phrases.capitalised(Keywords.of(this));
    }

    String purpose() {
        return purpose;
    }
}
