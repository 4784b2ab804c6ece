package dev.lookahead.app.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.lookahead.app.flags.FlagSpelling;
import dev.lookahead.app.flags.SearchFlags;
import dev.lookahead.app.flags.UnusedFlagWarnings;
import dev.lookahead.app.wiring.ChocoBackend;
import dev.lookahead.app.wiring.InputKinds;
import dev.lookahead.app.wiring.WindowLauncher;
import dev.lookahead.io.ErrorMessages;
import dev.lookahead.io.InputException;
import dev.lookahead.models.flatzinc.CallingMiniZinc;
import dev.lookahead.models.flatzinc.FlatZincProblem;
import dev.lookahead.models.flatzinc.MiniZincInputs;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.trace.Caveats;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.trace.file.LiveTraceFile;
import dev.lookahead.visualizer.run.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lookahead flatzinc}, which the solver configurations run. */
@Command(name = "flatzinc", description = "Solves with FlatZinc's standard flags and output. MiniZinc runs this.")
final class FlatZincCommand implements Callable<Integer> {
    private static final long TRACE_GRACE_SECONDS = 60;
    private static final long POLL_NANOS = 20_000_000;

    @Parameters(paramLabel = "FILE", description = "A FlatZinc file.")
    private @Nullable Path file;

    @Mixin
    private final FlatZincFlags standard = new FlatZincFlags();

    @Option(names = "--trace", paramLabel = "FILE", description = "Record to FILE; gzipped if it ends in .gz.")
    private @Nullable Path traceFile;

    @Option(names = "--window", description = "Show the search in the window. Give this flag first.")
    private boolean window;

    @Option(names = "--paths", hidden = true)
    @SuppressWarnings("UnusedVariable") // MiniZinc passes it, but the FlatZinc has the same paths.
    private @Nullable Path paths;

    @Option(names = "--minizinc-exe", hidden = true)
    private @Nullable String minizinc;

    @Option(names = "--stdlib-dir", hidden = true)
    private @Nullable Path library;

    /** MiniZinc has made the file for this run, so its name and lines mean nothing to the user. */
    @Option(names = "--compiled", hidden = true)
    private boolean compiled;

    @Mixin
    @SuppressWarnings("UnusedVariable") // They are read from the parsed command line.
    private final SearchFlags searchFlags = new SearchFlags();

    @Spec
    private @Nullable CommandSpec spec;

    @Override
    public Integer call() {
        if (window) {
            Optional<String> obstacle = WindowLauncher.missingDisplay();
            if (obstacle.isPresent()) {
                return refuseWindow(obstacle.get());
            }
            WindowLauncher.warmUp();
        }
        FlatZincProblem model = load(requireNonNull(file));
        RunSettings settings = standard.settings(FlagSpelling.of(line().getParseResult()), model.problem());
        return window ? explore(model, settings) : solve(model, settings);
    }

    private FlatZincProblem load(Path flat) {
        if (traceFile != null && InputKinds.isSameFile(flat.toString(), traceFile)) {
            throw new InputException(flat.toString(), "the trace would overwrite the model; give --trace another name");
        }
        if (minizinc != null && library != null) {
            // MiniZinc does not tell a solver which data it has read. Not every system shows a process's arguments.
            String[] arguments = ProcessHandle.current()
                    .parent()
                    .flatMap(parent -> parent.info().arguments())
                    .orElse(new String[0]);
            return FlatZincProblem.loadWithOrigins(
                    flat, new CallingMiniZinc(minizinc, library, MiniZincInputs.of(List.of(arguments))));
        }
        return compiled ? FlatZincProblem.loadCompiled(flat) : FlatZincProblem.load(flat);
    }

    @SuppressWarnings("try") // The resources only need to be open.
    private int solve(FlatZincProblem model, RunSettings settings) {
        TracedSearch search = new TracedSearch(model.problem(), settings);
        FlatZincOutput output = follow(model, search.header(), search.control()::stop);
        // MiniZinc kills a solver soon after asking it to end, so the answer does not wait for the search to stop.
        try (ExitHook hook = new ExitHook(
                        () -> {
                            output.end(search.progress());
                            search.control().stop();
                        },
                        TRACE_GRACE_SECONDS);
                LiveTraceFile following = traceFile == null ? null : new LiveTraceFile(search.record(), traceFile)) {
            output.end(search.run());
            return 0;
        } catch (RuntimeException | VirtualMachineError e) {
            output.fail();
            throw e;
        }
    }

    /** The answer is that of the window's first run. It ends with that run, or when the window is closed. */
    @SuppressWarnings("try") // The resources only need to be open.
    private int explore(FlatZincProblem model, RunSettings settings) {
        Run run = WindowLauncher.liveRun(model.problem(), settings, model.files());
        FlatZincOutput output = follow(model, run.trace().header(), run::stop);
        Runnable end = () -> run.failure().ifPresentOrElse(failure -> output.fail(), () -> output.end(run.progress()));
        Thread watcher = new Thread(
                () -> {
                    while (run.state() != Run.State.ENDED) {
                        LockSupport.parkNanos(POLL_NANOS);
                    }
                    end.run();
                    if (standard.hasTimeLimit()) {
                        // MiniZinc would kill the window at the limit, but stops its clock when the output is closed.
                        line().getOut().close();
                    }
                },
                "answering MiniZinc");
        watcher.setDaemon(true);
        watcher.start();
        try (LiveTraceFile following = traceFile == null ? null : new LiveTraceFile(run.trace(), traceFile);
                ExitHook hook = new ExitHook(
                        () -> {
                            end.run();
                            Optional.ofNullable(following).ifPresent(LiveTraceFile::close);
                        },
                        0)) {
            if (standard.hasTimeLimit()) {
                run.resume();
            }
            Optional<String> obstacle = WindowLauncher.open(new ChocoBackend(), run);
            if (obstacle.isPresent()) {
                return refuseWindow(obstacle.get());
            }
            end.run();
            run.failure().ifPresent(failure -> warn("lookahead: " + ErrorMessages.describe(failure)));
            return run.failure().isPresent() ? 1 : 0;
        }
    }

    /** Prints the warnings about the search, and has its solutions go to the output. */
    private FlatZincOutput follow(FlatZincProblem model, TraceHeader header, Runnable stop) {
        Caveats.of(header).forEach(this::warn);
        UnusedFlagWarnings.of(line().getParseResult())
                .inSearches(List.of(header.settings()), header.direction())
                .forEach(this::warn);
        if (standard.isVerbose()) {
            warn("Searching with " + header.settings().describe() + ".");
        }
        FlatZincOutput output = new FlatZincOutput(line().getOut(), header, model.solutions(), standard, stop);
        model.onSolution(output::solution);
        return output;
    }

    private int refuseWindow(String obstacle) {
        warn(obstacle.lines()
                .filter(line -> !line.equals(WindowLauncher.WITHOUT_WINDOW))
                .collect(joining("\n")));
        warn("'minizinc --solver lookahead' needs no window.");
        return 1;
    }

    private void warn(String message) {
        line().getErr().println(Terminal.plain(message));
    }

    private CommandLine line() {
        return requireNonNull(spec).commandLine();
    }
}
