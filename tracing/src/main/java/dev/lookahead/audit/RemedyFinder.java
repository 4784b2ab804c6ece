package dev.lookahead.audit;

import dev.lookahead.graph.IntList;
import dev.lookahead.trace.inspection.Culprit;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.trace.inspection.RunAudit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Proposes the few constraints that would catch most misses, and measures how many they do catch. */
final class RemedyFinder {
    private static final int FEW = 6;

    private RemedyFinder() {}

    /** Misses are missed failures and different choices. Weaker bounds count only if there are none of those. */
    static Optional<RunAudit.Remedy> propose(
            List<Finding> sample, Map<Finding, List<Culprit>> explained, NodeAuditor auditor) {
        List<Finding> serious = sample.stream()
                .filter(finding -> finding.kind() != Finding.Kind.WEAKER_BOUND)
                .toList();
        List<Finding> misses = (serious.isEmpty() ? sample : serious)
                .stream().sorted(Comparator.comparingInt(Finding::node)).toList();
        List<IntList> causes = misses.stream()
                .map(miss -> explained.getOrDefault(miss, List.of()))
                .filter(culprits -> Culprit.nogoods(culprits).isEmpty())
                .map(Culprit::constraints)
                .filter(set -> !set.isEmpty())
                .toList();
        IntList keep = cover(causes);
        return keep.isEmpty()
                ? Optional.empty()
                : Optional.of(new RunAudit.Remedy(
                        keep,
                        (int) misses.stream()
                                .filter(miss -> auditor.isCaughtBy(miss, keep))
                                .count(),
                        misses.size()));
    }

    /**
     * A greedy set cover. A miss is caught only if all its culprits are kept, so each round adds the set of culprits
     * that catches most misses per constraint.
     */
    private static IntList cover(List<IntList> causes) {
        int most = Math.max(FEW, causes.stream().mapToInt(List::size).min().orElse(0));
        IntList keep = IntList.EMPTY;
        while (true) {
            IntList sofar = keep;
            long covered = covered(causes, sofar);
            Optional<IntList> better = causes.stream()
                    .map(sofar::union)
                    .filter(wider -> wider.size() > sofar.size() && wider.size() <= most)
                    .max(Comparator.comparingDouble(
                            wider -> (double) (covered(causes, wider) - covered) / (wider.size() - sofar.size())));
            if (better.isEmpty()) {
                return keep;
            }
            keep = better.get();
        }
    }

    private static long covered(List<IntList> causes, IntList keep) {
        return causes.stream().filter(keep::containsAll).count();
    }
}
