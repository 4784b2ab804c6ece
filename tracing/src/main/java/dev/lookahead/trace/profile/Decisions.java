package dev.lookahead.trace.profile;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What the value heuristic's look-aheads gave, counted in decisions. Singleton tests are not decisions.
 *
 * @param lookedAhead the decisions that made a look-ahead; the counts that follow are of these
 * @param restricted those that RF restricted
 * @param changed those that took another value than the smallest
 * @param tightened those that tightened the objective's bound or failed the node, as RLA can
 * @param ties those at which every value tied, by how; only what occurred is listed
 * @param withoutPath the decisions that made no look-ahead because RF had no path to the objective
 * @param fellBack the decisions that made none because the search fell back
 * @param flatBound present if there is an objective and a decision
 */
public record Decisions(
        int all,
        int lookedAhead,
        int restricted,
        int changed,
        int tightened,
        Map<Tie, Integer> ties,
        int withoutPath,
        int fellBack,
        Optional<FlatBound> flatBound,
        Retried retried) {
    /**
     * How long the objective's bound stays as it is at the first decision, on the path to the first solution or, without
     * one, to the deepest node.
     *
     * @param decisions how many decisions at the start of that path have this bound
     * @param of how many decisions the path has
     * @param ties the ties, on any path, that had this bound and left it
     */
    public record FlatBound(int bound, int decisions, int of, boolean toSolution, int ties) {}

    /**
     * Some of RF's ties, tried again with all constraints.
     *
     * @param toldApart those that were then no tie
     */
    public record Retried(int ties, int toldApart) {
        public static final Retried NONE = new Retried(0, 0);
    }

    public Decisions {
        ties = Collections.unmodifiableMap(new TreeMap<>(ties));
    }

    public int tied() {
        return ties.values().stream().mapToInt(Integer::intValue).sum();
    }

    public int toldApart() {
        return lookedAhead - tied();
    }

    /** Of the decisions that looked ahead, the share at which that told the values apart; 0 if there are none. */
    public double decisive() {
        return lookedAhead == 0 ? 0 : (double) toldApart() / lookedAhead;
    }
}
