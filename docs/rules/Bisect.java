import dev.lookahead.api.*;

/** RLA with another schedule: halves the window for as long as it holds, and moves the bound past one that fails. */
public class Bisect implements ValueRule {
    public int choose(Choice choice) {
        int value = choice.variable().min();
        if (!choice.hasObjective()) {
            return value;
        }
        long width = (long) choice.objective().max() - choice.objective().min() + 1;
        while (width > 1 && !choice.isRefuted()) {
            width = (width + 1) / 2;
            Outcome outcome = choice.tryBest(width);
            if (!outcome.failed()) {
                value = outcome.left().min();
            }
            choice.reportBound(choice.provedBound());
        }
        return value;
    }
}
