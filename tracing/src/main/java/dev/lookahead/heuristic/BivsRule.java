package dev.lookahead.heuristic;

import dev.lookahead.api.Choice;
import dev.lookahead.api.ModelVariable;
import dev.lookahead.api.ValueRule;

/** The method of {@link Bivs}, written as a user would write it. A {@code limit} of 0 is none. */
record BivsRule(int limit) implements ValueRule {
    @Override
    public int choose(Choice choice) {
        ModelVariable x = choice.variable();
        int best = x.min();
        long bestCost = Long.MAX_VALUE;
        for (int value : candidates(x)) {
            long cost = choice.tryValue(value).cost();
            if (cost < bestCost) {
                bestCost = cost;
                best = value;
            }
        }
        return best;
    }

    /** All values of x; only its bounds if its domain is an interval or is larger than the limit. */
    private int[] candidates(ModelVariable x) {
        boolean onlyBounds = (limit > 0 && x.size() > limit) || x.isInterval();
        return onlyBounds ? new int[] {x.min(), x.max()} : x.values();
    }
}
