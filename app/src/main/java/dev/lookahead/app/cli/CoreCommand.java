package dev.lookahead.app.cli;

import dev.lookahead.app.flags.Converters;
import dev.lookahead.audit.CoreFinder;
import dev.lookahead.io.InputException;
import dev.lookahead.search.Problem;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.trace.inspection.Core;
import dev.lookahead.trace.inspection.Progress;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lookahead core}. */
@Command(name = "core", description = "Finds a minimal set of a model's constraints that has no solution.")
final class CoreCommand implements Runnable {
    @Mixin
    private final ModelArgument argument = new ModelArgument();

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            converter = Converters.Millis.class,
            description = "Stop after this long, with the smallest set so far: 500ms, 10s, 5m, 1h.")
    private long millis;

    @Mixin
    private final Terminal terminal = new Terminal();

    @Override
    @SuppressWarnings("try") // The monitor only needs to be open.
    public void run() {
        TraceHeader header = argument.isTrace()
                ? argument.readTrace().header()
                : argument.search(RunSettings.DEFAULT, true).header();
        if (!header.hasModel()) {
            throw new InputException(argument.location(), "this is another solver's search, which holds no model");
        }
        if (argument.isTrace()) {
            argument.unusedFlags().among("on a trace", "--problem").forEach(terminal::warn);
        }
        header.settings()
                .betterThan()
                .ifPresent(bound -> terminal.warn(argument.location() + ": its run had to beat " + bound
                        + ", but that is no constraint of the model, and is left out"));
        Supplier<Problem> copies = argument.copies(header.source());
        Progress progress = new Progress();
        try (CommandMonitor monitor = new CommandMonitor(terminal, progress::toString, progress::cancel)) {
            Core core = new CoreFinder(copies, millis, progress).find(header.graph());
            CoreReport report = new CoreReport(core, header.graph(), header.source());
            terminal.answer(report::json, report::words);
        }
    }
}
