package dev.lookahead.visualizer.find;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.visualizer.narration.SelectionPhrase;

/** Stops at each step of a fixpoint in which one of some constraints prunes, or in which one fails. */
public record ConstraintBreakpoint(Event event, IntList constraints) {
    /** What a constraint does. */
    public enum Event {
        /** It takes values from a variable, and does not fail. */
        PRUNES,
        FAILS
    }

    /** Such as "`alldifferent(who)` (line 5) fails". */
    String describe(ConstraintGraph graph) {
        return SelectionPhrase.of(graph, constraints) + (event == Event.PRUNES ? " prunes" : " fails");
    }
}
