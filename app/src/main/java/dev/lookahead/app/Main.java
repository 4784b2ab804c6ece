package dev.lookahead.app;

import dev.lookahead.app.cli.ConsoleWriter;
import dev.lookahead.app.cli.LookaheadCommand;

/** Starts Lookahead. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(LookaheadCommand.execute(ConsoleWriter.standardOutput(), ConsoleWriter.standardError(), arguments));
    }
}
