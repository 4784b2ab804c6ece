package dev.lookahead.app.cli;

import dev.lookahead.models.input.FileContents;
import dev.lookahead.trace.Caveats;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.file.TraceFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code lookahead summary}. */
@Command(name = "summary", description = "Prints what solve printed, from the trace alone.")
final class SummaryCommand implements Runnable {
    @Parameters(paramLabel = "TRACE", description = "A trace file.")
    private String file = "";

    @Mixin
    private final Terminal terminal = new Terminal();

    @Override
    public void run() {
        Trace trace = TraceFiles.read(FileContents.path(file));
        Caveats.incomplete(trace).ifPresent(notice -> terminal.warn(file + ": " + notice));
        Caveats.of(trace.header()).forEach(terminal::warn);
        ResultReport report = ResultReport.of(trace);
        terminal.answer(report::json, report::words);
    }
}
