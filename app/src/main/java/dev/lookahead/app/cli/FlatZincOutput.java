package dev.lookahead.app.cli;

import dev.lookahead.models.flatzinc.FlatZincSolutions;
import dev.lookahead.trace.Caveats;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.Solution;
import dev.lookahead.trace.TraceHeader;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** A search's answer as FlatZinc's specification has it. Any thread may end it; what comes later is left out. */
final class FlatZincOutput {
    private final PrintWriter out;
    private final TraceHeader header;
    private final FlatZincSolutions solutions;
    private final FlatZincFlags flags;
    private final Runnable stop;
    private final double loadSeconds = FlatZincFlags.uptimeMillis() / 1e3;

    /** Kept only under a solution limit. Solutions that differ only in what is not printed count as one. */
    private final Set<String> printed = new HashSet<>();

    /** The best solution, checked and written out, so that there is time to print it when the process is killed. */
    private String best = "";

    private boolean solved;
    private boolean ended;

    FlatZincOutput(
            PrintWriter out, TraceHeader header, FlatZincSolutions solutions, FlatZincFlags flags, Runnable stop) {
        this.stop = stop;
        this.out = out;
        this.header = header;
        this.solutions = solutions;
        this.flags = flags;
    }

    /** Takes the solution that the solver is at, or throws if it fails the check. Call it on the searching thread. */
    synchronized void solution() {
        Optional<String> violation = solutions.violation();
        if (violation.isPresent()) {
            throw new IllegalStateException("a solution fails its check, so it is withheld: " + violation.get());
        }
        String solution = solutions.text() + "----------\n";
        solved = true;
        if (!flags.printsEverySolution(header.direction())) {
            best = solution;
        } else if (!ended && (flags.solutionLimit() == 0 || countIfNew(solution))) {
            print(solution);
        }
    }

    private boolean countIfNew(String solution) {
        boolean isNew = printed.add(solution);
        if (printed.size() == flags.solutionLimit()) {
            stop.run();
        }
        return isNew;
    }

    /** Prints the best solution, and what the result proves. */
    synchronized void end(RunResult result) {
        end(status(result) + (flags.wantsStatistics() ? statistics(result) : ""));
    }

    private String status(RunResult result) {
        if (result.isProof()) {
            return solved ? "==========\n" : "=====UNSATISFIABLE=====\n";
        }
        String caveat = result.complete()
                ? Terminal.plain(
                        "% The search was exhausted only" + Caveats.within(header.graph(), result.assumed()) + ".\n")
                : "";
        return caveat + (solved ? "" : "=====UNKNOWN=====\n");
    }

    /** Ends a search that has failed. Its best solution is still printed. */
    synchronized void fail() {
        end("=====ERROR=====\n");
    }

    private void end(String lines) {
        if (!ended) {
            ended = true;
            print(best + lines);
        }
    }

    /** The names are FlatZinc's standard ones, but for {@code lookAheads}. */
    private String statistics(RunResult result) {
        return statistic("initTime", String.format(Locale.ROOT, "%.3f", loadSeconds))
                + statistic("solveTime", String.format(Locale.ROOT, "%.3f", result.seconds()))
                + statistic("solutions", result.solutions())
                + statistic("nodes", result.nodes())
                + statistic("failures", result.failures())
                + statistic("lookAheads", result.lookAheads())
                + (result.objective().isPresent()
                        ? statistic(
                                "objective",
                                Solution.objective(header, result.objective().getAsInt())
                                        .text())
                        : "")
                + "%%%mzn-stat-end\n";
    }

    private static String statistic(String name, Object value) {
        return "%%%mzn-stat: " + name + "=" + value + "\n";
    }

    private void print(String lines) {
        out.print(lines);
        out.flush();
    }
}
