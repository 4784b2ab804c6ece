package dev.lookahead.app.cli;

import static java.util.Objects.requireNonNull;

import dev.lookahead.app.wiring.Locations;
import dev.lookahead.models.Models;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.trace.InputException;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.file.LiveTraceFile;
import dev.lookahead.visualizer.words.Plain;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lookahead solve}. */
@Command(name = "solve", description = "Solves a model, and records the search if asked.")
final class SolveCommand implements Runnable {
    @Parameters(paramLabel = "MODEL", description = "A model file or sample:NAME.")
    private String model = "";

    @Option(names = "--trace", paramLabel = "FILE", description = "Record to FILE; gzipped if it ends in .gz.")
    private @Nullable Path traceFile;

    @Mixin
    private final SearchFlags flags = new SearchFlags();

    @Mixin
    private final Terminal terminal = new Terminal();

    @Override
    @SuppressWarnings("try") // The resources work by being open.
    public void run() {
        if (Locations.isTrace(model)) {
            throw new InputException(model, "this is a trace, not a model; try 'lookahead summary'");
        }
        TracedSearch search = new TracedSearch(Models.open(model), flags.settings());
        if (traceFile != null && Locations.isSameFile(model, traceFile)) {
            throw new InputException(model, "the trace would overwrite the model; give --trace another name");
        }
        Trace trace = traceFile == null ? null : search.record();
        try (Supervision supervision = Supervision.of(search, terminal);
                LiveTraceFile file = trace == null ? null : new LiveTraceFile(trace, requireNonNull(traceFile))) {
            ResultReport report = new ResultReport(search.header(), search.run());
            terminal.answer(report::json, report::words);
            if (trace != null) {
                Plain.notice(trace).ifPresent(terminal::warn);
            }
        }
    }
}
