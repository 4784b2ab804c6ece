package dev.lookahead.visualizer.narration;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.Group;
import dev.lookahead.graph.IntList;
import dev.lookahead.text.Phrases;

/** Names constraints that the user picked, in a few words however many they are. */
public final class SelectionPhrase {
    private static final int MOST_PHRASES = 2;

    private SelectionPhrase() {}

    /** A whole statement goes by its label, and part of one by its expressions. There must be a constraint. */
    public static String of(ConstraintGraph graph, IntList constraints) {
        Group group = graph.constraint(constraints.at(0)).group();
        if (constraints.size() > 1 && constraints.equals(graph.groups().get(group))) {
            String place = graph.place(group.span());
            return place.isEmpty() ? "any " + group.label() : group.label() + " (" + place + ")";
        }
        return Phrases.list(graph.constraintNames(constraints), MOST_PHRASES);
    }
}
