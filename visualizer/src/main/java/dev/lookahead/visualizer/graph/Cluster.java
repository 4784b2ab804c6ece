package dev.lookahead.visualizer.graph;

import dev.lookahead.graph.IntList;
import dev.lookahead.graph.Span;
import java.util.List;

/**
 * Variables or constraints that are drawn as one vertex at the model's level.
 *
 * @param key identifies it from one layout to the next
 * @param members numbered as in {@link Vertices}
 * @param note what tells it from others with the same label, such as {@code d = 1 to 10}; or empty
 * @param bundled the arrays or statements that it stands for, if it stands for several
 */
record Cluster(String key, IntList members, String label, String note, Span span, List<Cluster> bundled) {
    Cluster(String key, IntList members, String label, String note, Span span) {
        this(key, members, label, note, span, List.of());
    }

    int first() {
        return members.at(0);
    }

    boolean isExpandable() {
        return members.size() > 1;
    }
}
