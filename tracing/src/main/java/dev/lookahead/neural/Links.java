package dev.lookahead.neural;

import dev.lookahead.graph.IntList;

/** The edges between two kinds of node. Edge {@code i} joins {@code left.at(i)} and {@code right.at(i)}. */
public record Links(IntList left, IntList right) {
    Links reversed() {
        return new Links(right, left);
    }
}
