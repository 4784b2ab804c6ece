package dev.lookahead.app.cli;

import dev.lookahead.app.wiring.Locations;
import dev.lookahead.models.Models;
import dev.lookahead.models.input.Contents;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.trace.InputException;
import dev.lookahead.trace.Limits;
import dev.lookahead.trace.RunSettings;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.file.TraceFiles;
import dev.lookahead.visualizer.words.Plain;
import picocli.CommandLine.Parameters;

/** The argument of a command that works on a trace: read from a file, or made by searching a model now. */
final class TraceArgument {
    @Parameters(paramLabel = "MODEL|TRACE", description = "A model file, sample:NAME or a trace file.")
    private String location = "";

    String location() {
        return location;
    }

    void requireNode(Trace trace, int node) {
        if (node >= trace.size()) {
            throw new InputException(
                    location,
                    "there is no node " + node
                            + (trace.size() == 0
                                    ? "; the trace has none"
                                    : "; the last is node " + (trace.size() - 1)));
        }
    }

    /** {@code nodes} is as far as a search needs to go, or 0. The command must call its search flags "flags". */
    @SuppressWarnings("try") // The supervision works by being open.
    Trace load(SearchFlags flags, Terminal terminal, long nodes) {
        Trace trace;
        if (Locations.isTrace(location)) {
            trace = TraceFiles.read(Contents.path(location));
            if (terminal.wasGiven("flags")) {
                terminal.warn(location + ": this is a trace, so the search flags have no effect");
            }
        } else {
            RunSettings settings = flags.settings();
            Limits limits = settings.limits();
            if (nodes > 0 && (limits.nodes() == 0 || nodes < limits.nodes())) {
                settings = settings.withLimits(new Limits(limits.millis(), nodes, limits.solutions()));
            }
            TracedSearch search = new TracedSearch(Models.open(location), settings);
            trace = search.record();
            try (Supervision supervision = Supervision.of(search, terminal)) {
                search.run();
            }
        }
        Plain.notice(trace).ifPresent(notice -> terminal.warn(location + ": " + notice));
        return trace;
    }
}
