package dev.lookahead.models.minizinc;

import static java.util.stream.Collectors.joining;

import dev.lookahead.graph.Origin;
import dev.lookahead.graph.ValueNames;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A top-level variable of the model, or an array of them. */
public record DeclaredVariable(Origin origin, List<IndexSet> indexSets, ValueNames valueNames) {
    /** One dimension of an array. */
    public record IndexSet(int first, int size, ValueNames names) {
        /** In place of a size, where the indices are not known. */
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
        return indicesAt(position).map(this::subscript).orElse("#" + (position + 1));
    }

    public Optional<List<Integer>> indicesAt(int position) {
        if (indexSets.isEmpty()) {
            return Optional.of(List.of(position + 1));
        }
        if (indexSets.stream().anyMatch(set -> set.size() <= 0)) {
            return Optional.empty();
        }
        Deque<Integer> indices = new ArrayDeque<>();
        int rest = position;
        for (int d = indexSets.size() - 1; d >= 0; d--) {
            IndexSet set = indexSets.get(d);
            indices.addFirst(set.first() + rest % set.size());
            rest /= set.size();
        }
        return Optional.of(List.copyOf(indices));
    }
}
