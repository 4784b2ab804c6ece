import dev.lookahead.api.*;

/** BIVS+RF: the value that leaves the best bound, under the restricted fixpoint. */
public class Cheapest implements ValueRule {
    public int choose(Choice choice) {
        int best = choice.variable().min();
        long least = Long.MAX_VALUE;
        for (int value : choice.values()) {
            Outcome outcome = choice.restricted().tryValue(value);
            if (outcome.cost() < least) { // A failure has the highest cost.
                least = outcome.cost();
                best = value;
            }
        }
        return best;
    }
}
