package dev.lookahead.audit;

import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.trace.inspection.FindingCounts;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Random;

/** Gathers a run's findings in bounded memory: counts of all, the costliest, and a fair sample of each kind. */
final class FindingCollector {
    private static final int MOST_RANKED = 10_000;
    private static final int SAMPLE = 20;

    private final PriorityQueue<Finding> costliest = new PriorityQueue<>(Finding.BY_COST.reversed());
    private final Map<Finding.Kind, Long> counts = new EnumMap<>(Finding.Kind.class);
    private final Map<Finding.Kind, Integer> decisionCounts = new EnumMap<>(Finding.Kind.class);
    private final Map<Finding.Kind, List<Finding>> samples = new EnumMap<>(Finding.Kind.class);
    private final Random random = new Random(0);
    private final BitSet changed = new BitSet();
    private final BitSet missed = new BitSet();
    private int decisions;
    private int skipped;
    private int unjudged;

    void add(Optional<List<Finding>> ofOneDecision) {
        decisions += ofOneDecision.isPresent() ? 1 : 0;
        skipped += ofOneDecision.isPresent() ? 0 : 1;
        List<Finding> findings = ofOneDecision.orElse(List.of());
        findings.forEach(this::add);
        unjudged += findings.stream().anyMatch(finding -> finding.effect() == Finding.Effect.UNKNOWN) ? 1 : 0;
        findings.stream().map(Finding::kind).distinct().forEach(kind -> decisionCounts.merge(kind, 1, Integer::sum));
    }

    private void add(Finding finding) {
        missed.set(finding.node());
        if (finding.changedTheChoice()) {
            changed.set(finding.node());
        }
        if (costliest.size() < MOST_RANKED || Finding.BY_COST.compare(finding, costliest.element()) < 0) {
            costliest.add(finding);
            if (costliest.size() > MOST_RANKED) {
                costliest.remove();
            }
        }
        long seen = counts.merge(finding.kind(), 1L, Long::sum);
        List<Finding> reservoir = samples.computeIfAbsent(finding.kind(), any -> new ArrayList<>());
        if (seen <= SAMPLE) {
            reservoir.add(finding);
        } else if (random.nextLong(seen) < SAMPLE) {
            reservoir.set(random.nextInt(SAMPLE), finding);
        }
    }

    List<Finding> ranked() {
        return costliest.stream().sorted(Finding.BY_COST).toList();
    }

    List<Finding> sample() {
        return samples.values().stream().flatMap(List::stream).toList();
    }

    FindingCounts findingCounts(int treeSize, int fellBack, long lookAheads) {
        return new FindingCounts(
                treeSize, decisions, skipped, unjudged, fellBack, lookAheads, counts, decisionCounts, changed, missed);
    }
}
