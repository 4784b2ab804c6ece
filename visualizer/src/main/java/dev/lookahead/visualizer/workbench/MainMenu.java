package dev.lookahead.visualizer.workbench;

import dev.lookahead.io.Keywords;
import dev.lookahead.text.Phrases;

/** The menus of the menu bar, in their order. */
public enum MainMenu {
    FILE,
    RUN,
    STEP,
    TREE,
    DEBUG,
    AUDIT,
    VIEW,
    HELP;

    String label() {
        return "&" + Phrases.capitalised(Keywords.of(this));
    }
}
