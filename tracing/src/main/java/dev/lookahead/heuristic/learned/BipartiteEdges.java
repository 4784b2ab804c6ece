package dev.lookahead.heuristic.learned;

import dev.lookahead.graph.IntList;

/** The edges between two kinds of node. Edge {@code i} joins {@code left.at(i)} and {@code right.at(i)}. */
record BipartiteEdges(IntList left, IntList right) {
    BipartiteEdges reversed() {
        return new BipartiteEdges(right, left);
    }
}
