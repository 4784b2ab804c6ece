package dev.lookahead.trace.inspection;

import dev.lookahead.graph.IntList;
import java.util.List;
import java.util.OptionalInt;

/** Something that RF did not run, and that is needed to catch a finding. */
public sealed interface Culprit {
    /**
     * A constraint that RF dropped.
     *
     * @param detour how many constraints longer the best path through it is than the shortest; empty if there is no path
     */
    record OfConstraint(int constraint, OptionalInt detour) implements Culprit {}

    /** A nogood from an earlier tree, known by the node where it was learnt. RF runs none. */
    record OfNogood(int learntAt) implements Culprit {}

    static List<OfConstraint> dropped(List<Culprit> culprits) {
        return culprits.stream()
                .filter(OfConstraint.class::isInstance)
                .map(OfConstraint.class::cast)
                .toList();
    }

    static IntList constraints(List<Culprit> culprits) {
        return IntList.from(dropped(culprits).stream().mapToInt(OfConstraint::constraint));
    }

    /** Where each of the nogoods among them was learnt. */
    static IntList nogoods(List<Culprit> culprits) {
        return IntList.from(culprits.stream()
                .filter(OfNogood.class::isInstance)
                .mapToInt(culprit -> ((OfNogood) culprit).learntAt()));
    }
}
