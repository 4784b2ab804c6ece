package dev.lookahead.visualizer.narration;

import static java.util.Objects.requireNonNull;

import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.LookAheadAccount;
import dev.lookahead.trace.Split;
import dev.lookahead.trace.explanation.DecisionText;

/** Says why a decision fell back, with the counts that it recorded. */
public record FallbackNarration(DecisionText text, Choice choice) {
    public LookAheadAccount account() {
        return requireNonNull(choice.account());
    }

    /** Such as "S0 = 1, the smallest value". */
    public String pick() {
        boolean smallest = choice.split() == Split.VALUE
                && choice.value() == choice.domain().min();
        return text.branch(choice, true) + (smallest ? ", the smallest value" : ", by the model's search annotation");
    }

    String sentence() {
        if (choice.account() == null) {
            return pick() + ": there is no solution yet, so every second tree follows the model's own search.";
        }
        LookAheadAccount account = account();
        return pick() + ": look-aheads are too dear for now. They changed the outcome at "
                + Phrases.number(account.paid()) + " of " + Phrases.count(account.lookedAhead(), "decision")
                + ", and cost as much as " + branches(account.cost()) + ", over the "
                + Phrases.number(account.allowed()) + " allowed.";
    }

    public static String branches(long count) {
        return Phrases.number(count) + (count == 1 ? " branch" : " branches");
    }
}
