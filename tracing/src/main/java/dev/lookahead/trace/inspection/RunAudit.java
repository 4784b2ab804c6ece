package dev.lookahead.trace.inspection;

import static java.util.Objects.requireNonNull;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.settings.RfWidening;
import dev.lookahead.trace.TraceHeader;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The audit of a whole run.
 *
 * @param ranked the costliest findings, worst first; {@code findingCounts} counts them all
 * @param explained the culprits of the worst findings, and of a sample of each kind
 * @param regrets by node, for the nodes of the explained findings
 * @param complete false if it was cancelled
 */
public record RunAudit(
        FindingCounts findingCounts,
        List<Finding> ranked,
        Map<Finding, List<Culprit>> explained,
        Map<Integer, Regret> regrets,
        Optional<Remedy> remedy,
        boolean complete) {
    /** A few constraints to keep, and how many of the sampled misses they caught when that was tried. */
    public record Remedy(IntList keep, int caught, int sampled) {
        /** The audited run's widening, with these constraints kept too. */
        public RfWidening widening(TraceHeader audited) {
            return audited.settings().widening().keeping(RfWidening.words(audited.graph(), keep));
        }
    }

    /**
     * The explained findings in which a constraint, a group or a kind is a culprit; and the fruitless nodes after them.
     *
     * @param name what flags and JSON call it
     * @param label what people read
     */
    public record Share(String name, String label, int findings, long fruitlessNodes) {}

    /** Each node of the ranked and the explained findings once, the worst first. */
    public List<AuditedDecision> decisions() {
        Comparator<Finding> mostTellingFirst = Comparator.comparing(
                        (Finding finding) -> finding.decisive() && finding.effect() != Finding.Effect.NONE)
                .thenComparing(explained::containsKey)
                .thenComparing(finding -> finding.kind() == Finding.Kind.DIFFERENT_CHOICE)
                .reversed()
                .thenComparing(Finding.BY_COST);
        return Stream.concat(ranked.stream(), explained.keySet().stream())
                .distinct()
                .sorted(mostTellingFirst)
                .collect(Collectors.groupingBy(Finding::node))
                .values()
                .stream()
                .map(findings -> new AuditedDecision(
                        findings, Optional.ofNullable(explained.get(findings.get(0))), regretAt(findings.get(0))))
                .sorted(AuditedDecision.WORST_FIRST)
                .toList();
    }

    /** The regret of a finding's decision, if it is known. */
    public Optional<Regret> regretAt(Finding finding) {
        return finding.effect() == Finding.Effect.NONE
                ? Optional.of(Regret.NONE)
                : Optional.ofNullable(regrets.get(finding.node()));
    }

    public List<FindingPattern> patterns(ConstraintGraph graph) {
        return FindingPattern.among(decisions(), graph);
    }

    public List<Share> byConstraint(ConstraintGraph graph) {
        return shares(c -> graph.constraint(c).id(), graph::constraintName);
    }

    public List<Share> byGroup(ConstraintGraph graph) {
        return shares(
                c -> graph.constraint(c).group().name(),
                c -> graph.groupName(graph.constraint(c).group()));
    }

    public List<Share> byKind(ConstraintGraph graph) {
        return shares(c -> graph.constraint(c).kind(), c -> graph.constraint(c).kind());
    }

    /** The constraints that are a culprit in any explained finding. */
    public IntStream culprits() {
        return explained.values().stream()
                .flatMapToInt(culprits -> Culprit.constraints(culprits).ints());
    }

    private List<Share> shares(IntFunction<String> name, IntFunction<String> label) {
        Map<String, Set<Finding>> groups = new TreeMap<>();
        Map<String, String> labels = new HashMap<>();
        explained.forEach((finding, culprits) -> Culprit.constraints(culprits).forEach(c -> {
            groups.computeIfAbsent(name.apply(c), any -> new HashSet<>()).add(finding);
            labels.computeIfAbsent(name.apply(c), any -> label.apply(c));
        }));
        return groups.entrySet().stream()
                .map(group -> new Share(
                        group.getKey(),
                        requireNonNull(labels.get(group.getKey())),
                        group.getValue().size(),
                        fruitlessNodes(group.getValue())))
                .sorted(Comparator.comparingLong(Share::fruitlessNodes)
                        .thenComparingInt(Share::findings)
                        .reversed())
                .toList();
    }

    /** Subtrees nest, so a node beneath several findings counts once. */
    private static long fruitlessNodes(Set<Finding> findings) {
        BitSet nodes = new BitSet();
        findings.forEach(finding -> nodes.set(
                finding.node() + 1, finding.node() + 1 + (int) finding.cost().fruitlessNodes()));
        return nodes.cardinality();
    }
}
