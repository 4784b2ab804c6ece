package dev.lookahead.app.wiring;

import dev.lookahead.cpprofiler.CpProfilerServer;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.trace.TraceRecorder;
import dev.lookahead.visualizer.run.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** The executions that other solvers have sent, as runs for the window. */
public final class ReceivedRuns implements CpProfilerServer.Listener {
    private static final int MOST_KEPT = 8;

    private final Consumer<String> warn;
    private final List<Run> runs = new ArrayList<>();
    private final Set<Trace> growing = ConcurrentHashMap.newKeySet();

    public ReceivedRuns(Consumer<String> warn) {
        this.warn = warn;
    }

    /** The latest few, oldest first. */
    synchronized List<Run> runs() {
        return List.copyOf(runs);
    }

    /** A run that stands in until the first solver connects. */
    public Run waiting(int port) {
        Trace empty = new TraceRecorder(TraceHeader.foreign("Waiting on port " + port)).trace();
        growing.add(empty);
        return runOf(empty);
    }

    @Override
    public synchronized void started(Trace trace) {
        growing.add(trace);
        runs.add(runOf(trace));
        if (runs.size() > MOST_KEPT) {
            runs.remove(0);
        }
    }

    @Override
    public synchronized void ended(Trace trace, Trace whole) {
        growing.remove(trace);
        if (!whole.equals(trace)) {
            runs.removeIf(run -> run.trace().equals(trace));
            runs.add(Run.finished(whole));
        }
    }

    @Override
    public void refused(String reason) {
        warn.accept("lookahead: " + reason);
    }

    private Run runOf(Trace trace) {
        return new Run() {
            @Override
            public Trace trace() {
                return trace;
            }

            @Override
            public State state() {
                return growing.contains(trace) ? State.ARRIVING : State.ENDED;
            }
        };
    }
}
