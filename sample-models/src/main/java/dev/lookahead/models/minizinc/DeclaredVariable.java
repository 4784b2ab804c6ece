package dev.lookahead.models.minizinc;

import static java.util.stream.Collectors.joining;

import dev.lookahead.graph.Origin;
import dev.lookahead.graph.ValueNames;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** A top-level variable of the model, or an array of them. */
public record DeclaredVariable(Origin origin, List<IndexSet> indexSets, ValueNames valueNames) {
    /** One dimension of an array. */
    public record IndexSet(int first, int size, ValueNames names) {
        /** In place of a size. The first index is then taken to be 1. */
        static final int UNKNOWN = -1;
    }

    /** These indices with their enums' names, such as {@code Mon,2}. */
    public String subscript(List<Integer> indices) {
        return IntStream.range(0, indices.size())
                .mapToObj(d -> (d < indexSets.size() ? indexSets.get(d).names() : ValueNames.NONE).of(indices.get(d)))
                .collect(joining(","));
    }

    /** The subscript of the cell at this position, from 0. Where the index sets are unknown, {@code #} and its rank. */
    public String subscriptAt(int position) {
        if (indexSets.size() <= 1) {
            return subscript(List.of((indexSets.isEmpty() ? 1 : indexSets.get(0).first()) + position));
        }
        if (indexSets.stream().anyMatch(set -> set.size() <= 0)) {
            return "#" + (position + 1);
        }
        Deque<Integer> indices = new ArrayDeque<>();
        int rest = position;
        for (int d = indexSets.size() - 1; d >= 0; d--) {
            IndexSet set = indexSets.get(d);
            indices.addFirst(set.first() + rest % set.size());
            rest /= set.size();
        }
        return subscript(List.copyOf(indices));
    }
}
