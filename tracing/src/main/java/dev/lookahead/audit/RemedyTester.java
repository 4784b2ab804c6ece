package dev.lookahead.audit;

import dev.lookahead.search.Problem;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RfWidening;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.FindingCounts;
import dev.lookahead.trace.inspection.Progress;
import dev.lookahead.trace.inspection.RemedyTrial;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.loop.monitors.IMonitorOpenNode;

/** Tests a remedy by searching with and without it. */
public final class RemedyTester {
    private RemedyTester() {}

    /**
     * Searches with and without a widening; empty if cancelled. Both searches are run now, so that their times are
     * comparable. If the audited run was cut short, they stop at its number of nodes.
     */
    public static Optional<RemedyTrial> run(
            Trace audited,
            FindingCounts findingCounts,
            RfWidening widening,
            Supplier<Problem> problems,
            Progress progress) {
        SearchTree tree = audited.tree();
        boolean whole = findingCounts.treeSize() == tree.size()
                && audited.result().filter(RunResult::complete).isPresent()
                && !audited.isPartial();
        long nodes = IntStream.range(0, findingCounts.treeSize())
                .filter(node -> tree.outcome(node).isOpened())
                .count();
        RunSettings settings =
                audited.header().settings().withLimits(whole ? Limits.NONE : Limits.ofNodes(Math.max(1, nodes)));
        RunResult before = search(problems.get(), settings, "Searching as before", nodes, progress)
                .result()
                .orElseThrow();
        Trace after =
                search(problems.get(), settings.withWidening(widening), "Searching with the remedy", nodes, progress);
        FindingCounts countsAfter = new RunAuditor(after, problems.get(), progress).findingCounts();
        return progress.isCancelled()
                ? Optional.empty()
                : Optional.of(
                        new RemedyTrial(before, findingCounts, after.result().orElseThrow(), countsAfter, after));
    }

    private static Trace search(
            Problem problem, RunSettings settings, String stage, long expectedNodes, Progress progress) {
        TracedSearch search = new TracedSearch(problem, settings);
        Trace trace = search.record();
        progress.onCancel(search.control()::stop);
        Solver solver = problem.model().getSolver();
        solver.plugMonitor(new IMonitorOpenNode() {
            @Override
            public void afterOpenNode() {
                progress.report(stage, (double) solver.getNodeCount() / expectedNodes);
                if (progress.isCancelled()) {
                    search.control().stop();
                }
            }
        });
        search.run();
        return trace;
    }
}
