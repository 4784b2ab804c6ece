package dev.lookahead.heuristic;

import dev.lookahead.api.Choice;
import dev.lookahead.api.Outcome;
import dev.lookahead.api.ValueRule;

/** The method of {@link ReverseLookAhead}, written as a user would write it. */
final class ReverseLookAheadRule implements ValueRule {
    @Override
    public int choose(Choice choice) {
        for (long delta = 1; !choice.isRefuted(); delta *= 2) {
            Outcome outcome = choice.tryBest(delta);
            if (!outcome.failed()) {
                return outcome.left().min();
            }
            choice.reportBound(choice.provedBound());
        }
        return choice.variable().min();
    }
}
