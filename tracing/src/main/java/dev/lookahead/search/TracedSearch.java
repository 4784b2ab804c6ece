package dev.lookahead.search;

import dev.lookahead.fixpoint.LookAheadRunner;
import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.fixpoint.Objective;
import dev.lookahead.fixpoint.RestrictedFixpointEngine;
import dev.lookahead.fixpoint.SearchAborted;
import dev.lookahead.graph.IntList;
import dev.lookahead.heuristic.HeuristicContext;
import dev.lookahead.heuristic.RuleGuard;
import dev.lookahead.io.InputException;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.trace.TraceRecorder;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.SearchState;
import org.jspecify.annotations.Nullable;

/** One search of one problem, recorded or not. */
public final class TracedSearch {
    private final ModelGraph modelGraph;
    private final Solver solver;
    private final TraceHeader header;
    private final List<String> assumed;
    private final LookAheadRunner lookAheadRunner;
    private final RuleGuard ruleGuard;
    private final RestartingSearch restarting;
    private final TreeRecording recording;
    private final SearchStrategy strategy;
    private final RunControl control = new RunControl();
    private @Nullable TraceRecorder recorder;
    private Consumer<RunResult> onSolution = now -> {};
    private volatile OptionalInt objective = OptionalInt.empty();
    private volatile IntList assignment = IntList.EMPTY;
    private volatile int undecided;
    private boolean printsOutput;

    /** Throws an {@link InputException} if the settings do not suit the problem. */
    public TracedSearch(Problem problem, RunSettings requested) {
        RunSettings settings = requested.variable() == null
                ? requested.withVariable(problem.defaultOrder()).withManualBranches(requested.manualBranches())
                : requested;
        if (settings.betterThan().isPresent() && !problem.hasObjective()) {
            throw new InputException(
                    problem.source().name(), "this model has no objective, so no solution is better than a value");
        }
        modelGraph = new ModelGraph(problem.model(), problem.declarations());
        solver = problem.model().getSolver();
        header = new TraceHeader(
                problem.source(),
                settings,
                Objective.directionOf(problem.model()),
                modelGraph.graph(),
                problem.problemPicture(),
                problem.encoded());
        assumed = modelGraph.graph().assumed();
        HeuristicContext heuristics = new HeuristicContext(
                modelGraph, new RestrictedFixpointEngine(modelGraph), settings, problem.source(), problem.hints());
        lookAheadRunner = heuristics.lookAheadRunner();
        recording = new TreeRecording(modelGraph, lookAheadRunner);
        ruleGuard = heuristics.ruleGuard();
        heuristics.numberNodesBy(recording::nextNode);
        strategy = new SearchStrategy(modelGraph, heuristics, recording);
        restarting = new RestartingSearch(modelGraph, lookAheadRunner.engine().nogoods(), settings, recording);
        if (restarting.canRestart()) {
            solver.setMove(restarting);
        }
        strategy.install(settings);
    }

    public TraceHeader header() {
        return header;
    }

    public Solver solver() {
        return solver;
    }

    public RunControl control() {
        return control;
    }

    /** Call before {@link #run()} to have it recorded. The trace can be read while it grows. */
    public Trace record() {
        return record(new TraceRecorder(header));
    }

    /** Calls back, on the searching thread, at each solution. */
    public void onSolution(Consumer<RunResult> listener) {
        onSolution = listener;
    }

    /** Has the result, and the trace, hold what the model's output item prints. That may run a program after the search. */
    public void printOutput() {
        printsOutput = true;
    }

    Trace record(TraceRecorder target) {
        recorder = target;
        recording.recordTo(target);
        return target.trace();
    }

    /** Searches, on the calling thread, until the search is exhausted, reaches a limit or is stopped. */
    @SuppressWarnings("try") // The watchdog works by being open.
    public RunResult run() {
        RunSettings settings = header.settings();
        boolean firstOnly = header.direction() == Direction.SATISFY
                && !settings.all()
                && settings.limits().solutions() == 0;
        Limits limits = settings.limits();
        StopRule rule =
                new StopRule(solver, firstOnly ? new Limits(limits.millis(), limits.nodes(), 1) : limits, control);
        solver.plugMonitor(rule);
        solver.addStopCriterion(rule);
        solver.plugMonitor(recording);
        int declared = modelGraph.graph().declaredCount();
        control.startClock();
        boolean complete = false;
        RunResult result;
        try (Watchdog watchdog = new Watchdog(control, limits.millis(), this::halt)) {
            if (new Preprocessing(modelGraph, lookAheadRunner, recording).run(settings, () -> control.checkpoint(0))) {
                while (solver.solve()) {
                    takeSolution(declared);
                }
                complete = solver.getSearchState() == SearchState.TERMINATED;
            } else {
                complete = true;
            }
        } catch (SearchAborted halt) {
            complete = false;
        } finally {
            undecided = rule.isDeciding() ? 1 : 0;
            // Also when memory has run out or a rule has failed: the trace then ends properly, with the best solution
            // so far.
            control.stopClock();
            result = result(complete).withOutput(printsOutput ? output() : Optional.empty());
            if (recorder != null) {
                recorder.end(result);
            }
        }
        return result;
    }

    private void halt() {
        lookAheadRunner.engine().halt();
        ruleGuard.stop();
    }

    /** Where a user's rule was, if the search ended because that had to be stopped. */
    public Optional<String> stuckRule() {
        return ruleGuard.stuckAt();
    }

    /** Of a rule that had to be stopped, and of manual branches that were never reached. Call it after the search. */
    public List<String> warnings() {
        Stream<String> unreached = header.settings().manualBranches().stream()
                .filter(manual -> manual.node() > recording.nextNode())
                .map(manual -> "--branch has no effect at node " + manual.node() + ", which the search did not reach.");
        return Stream.concat(stuckRule().stream(), unreached).toList();
    }

    /** The figures so far, for a progress line. Any thread may ask; the counts may lag a little. */
    public RunResult progress() {
        return result(false);
    }

    private void takeSolution(int declared) {
        assignment = IntList.from(
                IntStream.range(0, declared).map(v -> modelGraph.variable(v).getValue()));
        if (!lookAheadRunner.hasObjective()) {
            strategy.skipAuxiliaryAlternatives();
        } else {
            objective = OptionalInt.of(lookAheadRunner.objective().variable().getValue());
        }
        restarting.onSolution(recording.onSolution(objective.orElse(0), assignment, control.seconds()), assignment);
        onSolution.accept(progress());
    }

    private Optional<String> output() {
        try {
            return solver.getSolutionCount() == 0
                    ? Optional.empty()
                    : header.source().printer().flatMap(printer -> printer.print(header, assignment));
        } catch (OutOfMemoryError e) {
            return Optional.empty();
        }
    }

    private RunResult result(boolean complete) {
        return new RunResult(
                complete,
                solver.getSolutionCount(),
                solver.getNodeCount() - undecided,
                solver.getFailCount(),
                recording.lookAheadCount(),
                control.seconds(),
                objective,
                assignment,
                assumed);
    }
}
