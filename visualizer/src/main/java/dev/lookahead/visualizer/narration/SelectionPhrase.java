package dev.lookahead.visualizer.narration;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.Group;
import dev.lookahead.graph.IntList;
import dev.lookahead.text.Phrases;

/** Names constraints that the user picked, in a few words however many they are. */
public final class SelectionPhrase {
    private static final int MOST_PHRASES = 2;

    private SelectionPhrase() {}

    /** A whole statement goes by its label, and a small part of one by its expressions. There must be a constraint. */
    public static String of(ConstraintGraph graph, IntList constraints) {
        Group group = graph.constraint(constraints.at(0)).group();
        String place = graph.place(group.span());
        String statement = group.label() + (place.isEmpty() ? "" : " (" + place + ")");
        if (constraints.size() > 1 && constraints.equals(graph.groups().get(group))) {
            return place.isEmpty() ? statement + " ×" + Phrases.number(constraints.size()) : statement;
        }
        long expressions = constraints.stream()
                .map(c -> graph.constraint(c).origin().expression())
                .distinct()
                .limit(MOST_PHRASES + 1)
                .count();
        if (expressions <= MOST_PHRASES) {
            return Phrases.list(graph.constraintNames(constraints), MOST_PHRASES);
        }
        boolean oneStatement =
                constraints.stream().allMatch(c -> graph.constraint(c).group().equals(group));
        return Phrases.count(constraints.size(), "constraint") + (oneStatement ? " of " + statement : "");
    }
}
