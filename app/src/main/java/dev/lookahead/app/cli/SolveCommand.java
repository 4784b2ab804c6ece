package dev.lookahead.app.cli;

import static java.util.Objects.requireNonNull;

import dev.lookahead.app.flags.SearchFlags;
import dev.lookahead.app.wiring.InputKinds;
import dev.lookahead.io.InputException;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.trace.Caveats;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.file.LiveTraceFile;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lookahead solve}. */
@Command(name = "solve", description = "Solves a model, and records the search if asked.")
final class SolveCommand implements Callable<Integer> {
    @Mixin
    private final ModelArgument model = new ModelArgument();

    @Option(names = "--trace", paramLabel = "FILE", description = "Record to FILE; gzipped if it ends in .gz.")
    private @Nullable Path traceFile;

    @Option(names = "--competition", description = "Print the XCSP3 competition's o, s and v lines instead of words.")
    private boolean competition;

    @Mixin
    private final SearchFlags flags = new SearchFlags();

    @Mixin
    private final Terminal terminal = new Terminal();

    @Override
    @SuppressWarnings("try") // The resources only need to be open.
    public Integer call() {
        model.requireNotATrace();
        TracedSearch search = model.search(flags.settings(), traceFile != null);
        search.printOutput();
        Path file = traceFile;
        if (file != null && model.files().stream().anyMatch(each -> InputKinds.isSameFile(each, file))) {
            throw new InputException(
                    model.location(), "the trace would overwrite the model; give --trace another name");
        }
        if (terminal.isJson()) {
            model.unusedFlags().among("with --json", "--competition").forEach(terminal::warn);
        }
        if (competition) {
            search.onSolution(now -> now.objective().ifPresent(objective -> terminal.say("o " + objective)));
        }
        Trace trace = file == null ? null : search.record();
        try (CommandMonitor monitor = CommandMonitor.of(search, terminal);
                LiveTraceFile following = trace == null ? null : new LiveTraceFile(trace, requireNonNull(file))) {
            int status = report(search);
            search.warnings().forEach(terminal::warn);
            if (trace != null) {
                Caveats.incomplete(trace).ifPresent(terminal::warn);
            }
            return status;
        }
    }

    private int report(TracedSearch search) {
        try {
            ResultReport report = new ResultReport(search.header(), search.run());
            if (!report.passesCheck(model.location(), terminal)) {
                return 1;
            }
            print(report);
            return 0;
        } catch (OutOfMemoryError e) {
            print(new ResultReport(search.header(), search.progress()));
            throw e;
        }
    }

    private void print(ResultReport report) {

        terminal.answer(report::json, competition ? report::competition : report::words);
    }
}
