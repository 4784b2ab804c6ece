package dev.lookahead.trace.analysis;

import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Domain;
import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.Restart;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;
import java.util.List;
import java.util.OptionalInt;

/** Finds the nogood behind a step of propagation, which records only that some nogood acted. */
public record NogoodFinder(Trace trace, List<Domain> before, List<Domain> after) {
    /** Where a nogood was learnt that removes a value in this step of a node's fixpoints; the earliest, if several do. */
    public OptionalInt at(int node) {
        return trace.restarts().headMap(node, true).values().stream()
                .filter(restart -> restart.closed() != Restart.NOTHING)
                .flatMapToInt(restart -> onPathTo(restart.closed()).stream())
                .findFirst();
    }

    /** A nogood acts when all its branches hold but one, which it then rules out. */
    private OptionalInt onPathTo(int closed) {
        SearchTree tree = trace.tree();
        boolean deniedAbove = false;
        for (int node : tree.pathTo(closed)) {
            if (tree.outcome(node) != NodeOutcome.CHOICE) {
                continue;
            }
            Choice choice = trace.choice(node).orElseThrow();
            boolean holds = holds(choice, after.get(choice.variable()));
            boolean denied = isPossible(choice, before.get(choice.variable()))
                    && !isPossible(choice, after.get(choice.variable()));
            if (node == closed || !tree.contains(node + 1, closed)) {
                if (deniedAbove ? holds : denied) {
                    return OptionalInt.of(node);
                }
            } else if (!holds) {
                if (deniedAbove || !denied) {
                    break;
                }
                deniedAbove = true;
            }
        }
        return OptionalInt.empty();
    }

    private static boolean holds(Choice choice, Domain domain) {
        return !domain.isEmpty()
                && switch (choice.split()) {
                    case VALUE -> domain.size() == 1 && domain.contains(choice.value());
                    case AT_MOST -> domain.max() <= choice.value();
                    case AT_LEAST -> domain.min() >= choice.value();
                };
    }

    private static boolean isPossible(Choice choice, Domain domain) {
        return !domain.isEmpty()
                && switch (choice.split()) {
                    case VALUE -> domain.contains(choice.value());
                    case AT_MOST -> domain.min() <= choice.value();
                    case AT_LEAST -> domain.max() >= choice.value();
                };
    }
}
