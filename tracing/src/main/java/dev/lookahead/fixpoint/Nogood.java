package dev.lookahead.fixpoint;

import org.chocosolver.solver.ICause;

/**
 * Literals that cannot all hold in any solution that is still wanted. The nogoods of one path share their prefix.
 *
 * @param rank how many nogoods were learnt before it
 * @param node where it was learnt: the decision whose left branch is {@code last}, or a solution
 */
@SuppressWarnings("ArrayRecordComponent") // Shared, and never compared.
public record Nogood(int rank, int node, Literal[] prefix, int prefixLength, Literal last) implements ICause {
    int size() {
        return prefixLength + 1;
    }

    Literal literal(int index) {
        return index == prefixLength ? last : prefix[index];
    }

    /** The last literal that does not hold, ignoring the two given; -1 if there is none. */
    int open(int notThis, int norThis) {
        int index = prefixLength;
        while (index >= 0
                && (index == notThis || index == norThis || literal(index).holds())) {
            index--;
        }
        return index;
    }
}
