package dev.lookahead.app;

import dev.lookahead.app.cli.ConsoleWriter;
import dev.lookahead.app.cli.LookaheadCommand;

/** Starts Lookahead. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        var out = ConsoleWriter.standardOutput();
        // What a user's rule prints must not end up in the JSON.
        System.setOut(System.err);
        System.exit(LookaheadCommand.execute(out, ConsoleWriter.standardError(), arguments));
    }
}
