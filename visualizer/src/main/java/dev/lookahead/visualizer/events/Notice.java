package dev.lookahead.visualizer.events;

import dev.lookahead.io.ErrorMessages;

/** Something to tell the user without stopping them. */
public record Notice(boolean error, String text) {
    public static Notice of(Throwable failure) {
        ErrorMessages.debug(failure);
        return new Notice(true, ErrorMessages.describe(failure));
    }
}
