package dev.lookahead.trace.explanation;

import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.SearchNode;
import java.util.Optional;
import java.util.stream.Collectors;

/** Sentences about a user's rule. They say what it did and what it noted, and guess at no reason. */
public record RuleText(DecisionText text) {
    public String decision(SearchNode.Decided node) {
        Choice choice = node.choice();
        int before = text.trace().header().direction().bound(node.low(), node.high());
        return text.picks(choice)
                + choice.remarkOn(choice.value())
                        .map(remark -> " (" + remark + ")")
                        .orElse("")
                + score(choice).orElse("")
                + (choice.lookAheads().isEmpty()
                        ? ""
                        : ", after " + Phrases.count(choice.lookAheads().size(), "look-ahead"))
                + "."
                + (choice.boundAfter() == before
                        ? ""
                        : " It proves that the " + text.boundTightens() + " from " + before + " to "
                                + choice.boundAfter() + ".")
                + remarks(choice);
    }

    public String refutation(SearchNode.Decided node) {
        return text.heuristic() + "'s look-aheads prove that " + text.objectiveName() + " has no value in "
                + Phrases.range(node.low(), node.high()) + ", so the node fails without a branch."
                + remarks(node.choice());
    }

    public String lookAhead(Choice choice, int index) {
        LookAhead lookAhead = choice.lookAheads().get(index);
        String tried = activeSet(choice, index) + text.restriction(choice, lookAhead);
        if (lookAhead.failed()) {
            return tried + " fails.";
        }
        if (lookAhead instanceof LookAhead.OfWindow window) {
            return tried + " leaves " + text.variable(choice) + " " + text.values(choice, window.remaining()) + ".";
        }
        return text.trace().header().hasObjective()
                ? tried + " gives " + text.objectiveName() + (text.isMaximising() ? " an " : " a ") + text.boundName()
                        + " of " + lookAhead.bound().getAsInt() + "."
                : tried + " holds.";
    }

    /** Said only where a decision's look-aheads differ in it. */
    private String activeSet(Choice choice, int index) {
        if (!choice.mixesActiveSets()) {
            return "";
        }
        return choice.activeSetOf(index) == Choice.ALL_CONSTRAINTS ? "With all constraints, " : "Restricted, ";
    }

    private static Optional<String> score(Choice choice) {
        return choice.scoreOf(choice.value()).map(own -> {
            boolean lowest = choice.scores().stream().allMatch(each -> each.score() >= own);
            boolean highest = choice.scores().stream().allMatch(each -> each.score() <= own);
            String rank = lowest == highest ? "the score " : lowest ? "the lowest score, " : "the highest score, ";
            return " with " + rank + Phrases.score(own);
        });
    }

    private static String remarks(Choice choice) {
        return choice.notes().remarks().stream()
                .filter(remark -> remark.value().isEmpty() && !remark.text().isBlank())
                .map(remark -> " " + remark.text() + (remark.text().matches(".*[.!?]") ? "" : "."))
                .collect(Collectors.joining());
    }
}
