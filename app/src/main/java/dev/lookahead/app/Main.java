package dev.lookahead.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lookahead.app.cli.LookaheadCommand;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;

/** Starts Lookahead. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // JSON is UTF-8 whatever the locale, and the sentences need δ.
        var out = new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true);
        var err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
        System.exit(LookaheadCommand.execute(out, err, arguments));
    }
}
