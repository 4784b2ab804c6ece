package dev.lookahead.visualizer.events;

import dev.lookahead.io.ErrorMessages;

/** Something to tell the user without stopping them. */
public record Notice(boolean error, String text) {
    public static Notice of(Throwable failure) {
        ErrorMessages.debug(failure);
        return new Notice(true, ErrorMessages.describe(failure));
    }

    /** An error's message has no full stop, so it gets one. */
    Notice followedBy(String sentence) {
        return new Notice(error, text + (text.endsWith(".") || text.endsWith("?") ? " " : ". ") + sentence);
    }
}
