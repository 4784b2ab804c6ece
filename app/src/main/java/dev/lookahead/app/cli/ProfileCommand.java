package dev.lookahead.app.cli;

import dev.lookahead.app.flags.Converters;
import dev.lookahead.app.flags.SearchFlags;
import dev.lookahead.io.InputException;
import dev.lookahead.profiling.RunProfiler;
import dev.lookahead.search.Problem;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lookahead profile}. */
@Command(name = "profile", description = "Tells which constraints did the work, and what looking ahead gave.")
final class ProfileCommand implements Runnable {
    @Mixin
    private final ModelArgument argument = new ModelArgument();

    @Option(
            names = "--node",
            paramLabel = "N",
            converter = Converters.NotNegative.class,
            description = "Profile only the subtree at this node.")
    private @Nullable Integer node;

    @Option(
            names = "--top",
            paramLabel = "N",
            converter = Converters.NotNegative.class,
            description = "List the N slowest groups (default: 20). JSON has every group, and N constraints.")
    private int top = 20;

    @Mixin
    private final SearchFlags flags = new SearchFlags();

    @Mixin
    private final Terminal terminal = new Terminal();

    @Override
    @SuppressWarnings("try") // The monitor only needs to be open.
    public void run() {
        int root = node == null ? 0 : node;
        Trace trace = argument.finiteTrace(flags, terminal, root);
        if (!trace.header().hasModel()) {
            throw new InputException(
                    argument.location(), "this is another solver's search, which has no constraints to profile");
        }
        if (node != null) {
            argument.requireNode(trace, node);
        }
        Problem copy = argument.copies(trace.header().source()).get();
        Progress progress = new Progress();
        try (CommandMonitor monitor = new CommandMonitor(terminal, progress::toString, progress::cancel)) {
            ProfileReport report = new ProfileReport(trace, RunProfiler.profile(trace, root, copy, progress), top);
            terminal.answer(report::json, report::words);
        }
    }
}
