package dev.lookahead.trace.profile;

import dev.lookahead.graph.IntList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Which constraints did the work in a search or a subtree, and what looking ahead gave.
 *
 * @param root the node at the top; the branch that leads to it is included
 * @param nodes how many tree nodes were gone through, from the root on
 * @param diverged how many of them the second model did not repeat as they were recorded
 * @param complete false if it was cancelled
 * @param groups a row for each group, in the order of the source
 * @param constraints a row for each constraint, by its index in the graph
 * @param other the work that no constraint did
 */
public record Profile(
        int root,
        int nodes,
        int diverged,
        boolean complete,
        List<Row> groups,
        List<Row> constraints,
        Map<Other, Workload> other,
        Decisions decisions) {
    /**
     * A group, or one constraint.
     *
     * @param name what flags and JSON call it
     * @param members its constraints
     * @param keptAt the decisions at which RF kept at least one of them
     * @param kept how many of them RF kept, summed over the decisions
     */
    public record Row(String name, IntList members, Workload work, int keptAt, long kept) {}

    /** What works, or fails, besides the model's constraints. */
    public enum Other {
        /** Branches, bounds on the objective, and the restrictions that look-aheads impose. */
        BRANCHING,
        /** Nodes that failed because all of RLA's windows did. */
        REFUTATIONS,
        NOGOODS,
        /** Waking propagators, and saving and restoring the state. */
        ENGINE
    }

    public Profile {
        groups = List.copyOf(groups);
        constraints = List.copyOf(constraints);
        other = Collections.unmodifiableMap(new TreeMap<>(other));
    }

    /** The work of all the model's constraints. */
    public Workload ofConstraints() {
        return groups.stream().map(Row::work).reduce(Workload.NONE, Workload::plus);
    }

    public Workload total() {
        return other.values().stream().reduce(ofConstraints(), Workload::plus);
    }

    /** The look-aheads' share of the time. The rest is the branches'; choosing variables is not repeated. */
    public double lookAheadShare() {
        Workload all = total();
        return all.total().nanos() == 0
                ? 0
                : (double) all.lookAheads().nanos() / all.total().nanos();
    }
}
