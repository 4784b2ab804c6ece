package dev.lookahead.app.bench;

import dev.lookahead.audit.ReplayInspector;
import dev.lookahead.audit.RunAuditor;
import dev.lookahead.search.Problem;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.trace.inspection.Inspector;
import dev.lookahead.trace.inspection.Progress;
import dev.lookahead.trace.inspection.RunAudit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.chocosolver.solver.search.loop.monitors.IMonitorOpenNode;

/** The cost of an audit on berlin52, against the unrestricted heuristic; and of explaining one finding. */
final class AuditBenchmark {
    private static final int NODES = 5000;
    private static final int ROUNDS = 3;
    private static final int FINDINGS = 60;

    private AuditBenchmark() {}

    static void run() {
        for (ValueSelection value : List.of(ValueSelection.RLA_RF, ValueSelection.BIVS_RF)) {
            Trace trace = Benchmarks.trace(
                    berlin(), RunSettings.DEFAULT.withValue(value).withLimits(Limits.ofNodes(NODES)));
            RunAudit audit = new RunAuditor(trace, berlin(), new Progress()).audit(RunAuditor.TOP);
            long lookAheads = audit.findingCounts().lookAheads();
            unrestricted(value, lookAheads);
            double[] ratios = new double[ROUNDS];
            for (int round = 0; round < ROUNDS; round++) {
                RunAuditor auditor = new RunAuditor(trace, berlin(), new Progress());
                ratios[round] =
                        Benchmarks.seconds(() -> auditor.audit(RunAuditor.TOP)) / unrestricted(value, lookAheads);
            }
            Inspector inspector = new ReplayInspector(trace, berlin());
            List<Finding> findings = new ArrayList<>(audit.ranked());
            Collections.shuffle(findings, new Random(0));
            double[] millis = findings.stream()
                    .limit(FINDINGS)
                    .mapToDouble(finding -> 1000
                            * Benchmarks.seconds(() -> {
                                inspector.branch(0);
                                inspector.findings(finding.node());
                                inspector.culprits(finding);
                                inspector.repeat(finding.node(), finding.full(), null);
                            }))
                    .toArray();
            System.out.printf(
                    Locale.ROOT,
                    "%-8s audit of %,d nodes (%,d full look-aheads, %d findings explained) / %s for as many: %.2f%n",
                    value.title(),
                    NODES,
                    lookAheads,
                    audit.explained().size(),
                    value.unrestricted().title(),
                    Benchmarks.quantile(0.5, ratios));
            System.out.printf(
                    Locale.ROOT,
                    "%-8s one finding explained, from the root: median %.0f ms, slowest of %d %.0f ms%n",
                    value.title(),
                    Benchmarks.quantile(0.5, millis),
                    FINDINGS,
                    Benchmarks.quantile(1, millis));
        }
    }

    /** The seconds that a search with the full fixpoint takes to make this many look-aheads. */
    private static double unrestricted(ValueSelection value, long lookAheads) {
        Problem problem = berlin();
        TracedSearch search = new TracedSearch(problem, RunSettings.DEFAULT.withValue(value.unrestricted()));
        problem.model().getSolver().plugMonitor(new IMonitorOpenNode() {
            @Override
            public void afterOpenNode() {
                if (search.progress().lookAheads() >= lookAheads) {
                    search.control().stop();
                }
            }
        });
        return search.run().seconds();
    }

    private static Problem berlin() {
        return Benchmarks.corpus("tsplib/berlin52.tsp");
    }
}
