package dev.lookahead.visualizer.graph;

import dev.lookahead.graph.IntList;
import dev.lookahead.trace.analysis.ConstraintHeat;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * What the graph shows besides the position.
 *
 * @param found the vertices that the user searched for
 * @param selected the constraints that the user picked
 * @param heat if not null, constraints are coloured by it
 * @param core if not empty, these constraints are lit instead of the position's active set
 * @param focus the vertices to bring into sight; if empty, the position decides
 */
record Highlights(BitSet found, IntList selected, @Nullable ConstraintHeat heat, IntList core, BitSet focus) {
    static Highlights ofSelection(IntList selected) {
        return new Highlights(new BitSet(), selected, null, IntList.EMPTY, new BitSet());
    }
}
