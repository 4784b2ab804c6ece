package dev.lookahead.visualizer.session;

import dev.lookahead.visualizer.words.Failures;

/** Something to tell the user without stopping them. */
public record Notice(boolean error, String text) {
    public static Notice of(Throwable failure) {
        Failures.debug(failure);
        return new Notice(true, Failures.describe(failure));
    }
}
