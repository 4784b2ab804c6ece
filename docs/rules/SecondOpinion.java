import dev.lookahead.api.*;
import java.util.*;

/** Ranks the values with RF, and takes the first that also holds with all constraints. */
public class SecondOpinion implements ValueRule {
    public int choose(Choice choice) {
        Map<Integer, Long> costs = new HashMap<>();
        List<Integer> ranked = new ArrayList<>();
        for (int value : choice.values()) {
            Outcome outcome = choice.restricted().tryValue(value);
            if (!outcome.failed()) {
                choice.score(value, outcome.bound());
                costs.put(value, outcome.cost());
                ranked.add(value);
            }
        }
        ranked.sort(Comparator.comparing(costs::get));
        for (int value : ranked) {
            if (!choice.tryValue(value).failed()) {
                return value;
            }
            choice.remark(value, "fails with all constraints");
        }
        choice.reportBound(choice.provedBound()); // Every value fails, and so does the node.
        return choice.variable().min();
    }
}
