package dev.lookahead.trace.inspection;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.settings.RfWidening;
import dev.lookahead.trace.TraceHeader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * The audit of a whole run.
 *
 * @param ranked the costliest findings, worst first; {@code findingCounts} counts them all
 * @param explained the culprits of the worst findings, and of a sample of each kind
 * @param complete false if it was cancelled
 */
public record RunAudit(
        FindingCounts findingCounts,
        List<Finding> ranked,
        Map<Finding, List<Culprit>> explained,
        Optional<Remedy> remedy,
        boolean complete) {
    /** A few constraints to keep, and how many of the sampled misses they caught when that was tried. */
    public record Remedy(IntList keep, int caught, int sampled) {
        /** The audited run's widening, with these constraints kept too. */
        public RfWidening widening(TraceHeader audited) {
            return audited.settings().widening().keeping(audited.graph().constraintIds(keep));
        }
    }

    /** The explained findings in which a constraint, or a kind, is a culprit; and the fruitless nodes after them. */
    public record Share(String name, int findings, long fruitlessNodes) {}

    /** By the constraint's id. */
    public List<Share> byConstraint(ConstraintGraph graph) {
        return shares(constraint -> graph.constraint(constraint).id());
    }

    public List<Share> byKind(ConstraintGraph graph) {
        return shares(constraint -> graph.constraint(constraint).kind());
    }

    private List<Share> shares(IntFunction<String> name) {
        Map<String, List<Finding>> groups = new TreeMap<>();
        explained.forEach((finding, culprits) -> Culprit.constraints(culprits)
                .ints()
                .mapToObj(name)
                .distinct()
                .forEach(key ->
                        groups.computeIfAbsent(key, any -> new ArrayList<>()).add(finding)));
        return groups.entrySet().stream()
                .map(group -> new Share(group.getKey(), group.getValue().size(), fruitlessNodes(group.getValue())))
                .sorted(Comparator.comparingLong(Share::fruitlessNodes)
                        .thenComparingInt(Share::findings)
                        .reversed())
                .toList();
    }

    /** Subtrees nest, so a node beneath several findings counts once. */
    private static long fruitlessNodes(List<Finding> findings) {
        BitSet nodes = new BitSet();
        findings.forEach(finding -> nodes.set(
                finding.node() + 1, finding.node() + 1 + (int) finding.cost().fruitlessNodes()));
        return nodes.cardinality();
    }
}
