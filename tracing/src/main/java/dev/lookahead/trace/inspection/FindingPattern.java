package dev.lookahead.trace.inspection;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.Group;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;

/**
 * The explained decisions whose culprits come from the same groups.
 *
 * @param nogoods whether they need a nogood too
 * @param decisions the worst first
 */
public record FindingPattern(List<Group> groups, boolean nogoods, List<AuditedDecision> decisions) {
    private record Cause(List<Group> groups, boolean nogoods) {}

    /** The patterns with the most costly decisions come first; then the most frequent. */
    static List<FindingPattern> among(List<AuditedDecision> worstFirst, ConstraintGraph graph) {
        return worstFirst.stream()
                .filter(FindingPattern::hasKnownCause)
                .collect(groupingBy(decision -> cause(decision, graph), LinkedHashMap::new, toList()))
                .entrySet()
                .stream()
                .map(alike -> new FindingPattern(
                        alike.getKey().groups(), alike.getKey().nogoods(), alike.getValue()))
                .sorted(Comparator.comparingLong(FindingPattern::costly)
                        .thenComparingInt(pattern -> pattern.decisions.size())
                        .reversed())
                .toList();
    }

    /** The culprits of a finding on some other value are not to blame for what the decision cost. */
    private static boolean hasKnownCause(AuditedDecision decision) {
        return decision.culprits().filter(culprits -> !culprits.isEmpty()).isPresent()
                && (decision.lead().decisive() || decision.lead().effect() == Finding.Effect.NONE);
    }

    private static Cause cause(AuditedDecision decision, ConstraintGraph graph) {
        List<Culprit> culprits = decision.culprits().orElseThrow();
        return new Cause(
                Culprit.constraints(culprits).stream()
                        .map(c -> graph.constraint(c).group())
                        .distinct()
                        .sorted(Comparator.comparing(Group::span, graph.sourceOrder())
                                .thenComparing(Group::name))
                        .toList(),
                !Culprit.nogoods(culprits).isEmpty());
    }

    public AuditedDecision worst() {
        return decisions.get(0);
    }

    /** How many of its decisions have a regret that is a cost. */
    public long costly() {
        return decisions.stream().filter(AuditedDecision::isCostly).count();
    }
}
