package dev.lookahead.trace.inspection;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * All that an audit knows about one node.
 *
 * @param findings those that it kept; the one that tells most comes first
 * @param culprits those of the first finding, if it was explained
 */
public record AuditedDecision(List<Finding> findings, Optional<List<Culprit>> culprits, Optional<Regret> regret) {
    /** By regret where that is a cost; then by what followed in the trace. */
    public static final Comparator<AuditedDecision> WORST_FIRST = Comparator.comparing(
                    (AuditedDecision decision) -> decision.regret.orElse(Regret.NONE), Regret.WORST_FIRST)
            .thenComparing(AuditedDecision::lead, Finding.BY_COST);

    /** The finding that stands for the node. */
    public Finding lead() {
        return findings.get(0);
    }

    public int node() {
        return lead().node();
    }

    public boolean isCostly() {
        return regret.filter(Regret::isCost).isPresent();
    }
}
