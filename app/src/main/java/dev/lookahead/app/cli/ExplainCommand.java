package dev.lookahead.app.cli;

import dev.lookahead.trace.InputException;
import dev.lookahead.trace.Trace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lookahead explain}. */
@Command(name = "explain", description = "Tells how one decision was made.")
final class ExplainCommand implements Runnable {
    @Mixin
    private final TraceArgument argument = new TraceArgument();

    @Option(
            names = "--node",
            paramLabel = "N",
            converter = SearchFlags.NotNegative.class,
            description = "The node, as the window numbers them. The root is 0 (default).")
    private int node;

    @Mixin
    private final SearchFlags flags = new SearchFlags();

    @Mixin
    private final Terminal terminal = new Terminal();

    @Override
    public void run() {
        Trace trace = argument.load(flags, terminal, node + 1L);
        if (node >= trace.size()) {
            throw new InputException(
                    argument.location(),
                    "there is no node " + node
                            + (trace.size() == 0
                                    ? "; the trace has none"
                                    : "; the last is node " + (trace.size() - 1)));
        }
        NodeReport report = new NodeReport(trace, node);
        terminal.answer(report::json, report::words);
    }
}
