package dev.lookahead.audit;

import dev.lookahead.search.Problem;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Culprit;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.trace.inspection.FindingCounts;
import dev.lookahead.trace.inspection.NodeAudit;
import dev.lookahead.trace.inspection.Progress;
import dev.lookahead.trace.inspection.Regret;
import dev.lookahead.trace.inspection.RunAudit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** Audits a run, as far as it has come, in a model of its own. */
public final class RunAuditor {
    /** How many of the costliest findings are explained unless the user says otherwise. */
    public static final int TOP = 20;

    private final Trace trace;
    private final Replay replay;
    private final NodeAuditor auditor;
    private final RegretFinder regrets;
    private final Progress progress;

    /** The problem must be newly built, and not shared. */
    public RunAuditor(Trace trace, Problem problem, Progress progress) {
        this.trace = trace;
        this.progress = progress;
        replay = new Replay(trace, problem);
        auditor = new NodeAuditor(trace, replay);
        regrets = new RegretFinder(trace, replay);
        progress.onCancel(replay::stopRules);
    }

    public RunAudit audit(int top) {
        return audit(0, trace.size(), top);
    }

    /** Audits the nodes {@code from} up to {@code to}. If it is cancelled, returns what it has. */
    public RunAudit audit(int from, int to, int top) {
        FindingCollector findings = new FindingCollector();
        FindingCounts findingCounts = survey(from, to, findings);
        List<Finding> ranked = findings.ranked();
        // In the order of the search, so that the second model moves as little as it can.
        List<Finding> wanted = Stream.concat(ranked.stream().limit(top), findings.sample().stream())
                .distinct()
                .sorted(Comparator.comparingInt(Finding::node))
                .toList();
        Map<Finding, List<Culprit>> explained = new HashMap<>();
        Map<Integer, Regret> byNode = new HashMap<>();
        for (int i = 0; i < wanted.size() && !progress.isCancelled(); i++) {
            progress.report("Finding culprits and regrets", (double) i / wanted.size());
            Finding finding = wanted.get(i);
            progress.untilCancelled(() -> {
                explained.put(finding, auditor.culprits(finding));
                if (!byNode.containsKey(finding.node())) {
                    regrets.of(finding, OptionalLong.empty()).ifPresent(regret -> byNode.put(finding.node(), regret));
                }
            });
        }
        List<RunAudit.Remedy> remedy = new ArrayList<>();
        if (!progress.isCancelled()) {
            progress.untilCancelled(() ->
                    RemedyFinder.propose(findings.sample(), explained, auditor).ifPresent(remedy::add));
        }
        return new RunAudit(
                findingCounts, ranked, explained, byNode, remedy.stream().findFirst(), !progress.isCancelled());
    }

    /** Counts the findings, and explains none. */
    FindingCounts findingCounts() {
        return survey(0, trace.size(), new FindingCollector());
    }

    private FindingCounts survey(int from, int to, FindingCollector findings) {
        int id = from;
        int fellBack = 0;
        for (; id < to && !progress.isCancelled(); id++) {
            progress.report("Repeating look-aheads", (double) (id - from) / (to - from));
            SearchNode node = trace.node(id);
            if (NodeAuditor.isRestricted(node)) {
                int at = id;
                progress.untilCancelled(() -> findings.add(
                        auditor.audit(at, (SearchNode.Decided) node).map(NodeAudit::findings)));
            } else if (node instanceof SearchNode.Decided decided
                    && decided.choice().reason().isFallback()) {
                fellBack++;
            }
        }
        return findings.findingCounts(id, fellBack, replay.lookAheadCount());
    }
}
