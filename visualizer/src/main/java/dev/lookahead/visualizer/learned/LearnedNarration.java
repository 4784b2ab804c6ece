package dev.lookahead.visualizer.learned;

import static java.util.stream.Collectors.joining;

import dev.lookahead.heuristic.learned.PropagationReward;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.Trace;
import dev.lookahead.visualizer.narration.Narration;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The learned heuristic in words: its Q-values, its rewards, and what the look-ahead heuristics make of its pick. */
public record LearnedNarration(Trace trace) {
    /** Whether the run's scores are Q-values, and its steps are told with their rewards. */
    public boolean applies() {
        return trace.header().settings().value().usesNetwork();
    }

    /** To three decimals at most, with a real minus sign. */
    public static String amount(double amount) {
        return BigDecimal.valueOf(amount)
                .setScale(3, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString()
                .replace('-', '−');
    }

    public static String q(float score) {
        return Phrases.qValue(score);
    }

    public static String range(PropagationReward.Range range) {
        return Phrases.range(range.low(), range.high());
    }

    /** Such as {@code (3 − 1) / 10}: bad values removed, less good ones, over those at the root. */
    public String arithmetic(BranchReward step) {
        return step.after()
                .map(after -> {
                    long fallen = (long) step.before().high() - after.high();
                    long risen = (long) after.low() - step.before().low();
                    boolean maximising = trace.header().direction() == Direction.MAXIMIZE;
                    return "(" + (maximising ? risen + " − " + fallen : fallen + " − " + risen) + ") / "
                            + ((long) step.root().high() - step.root().low() + 1);
                })
                .orElse("a failure");
    }

    public String briefly(BranchReward step) {
        return new Narration(trace).branchTo(step.node()) + " earns " + amount(step.reward()) + ".";
    }

    public String ofStep(BranchReward step) {
        Narration narration = new Narration(trace);
        String objective = narration.objectiveName();
        String effect = step.after()
                .map(after -> after.equals(step.before())
                        ? " leaves " + objective + " in " + range(after) + " and earns 0"
                        : (followsSolution(step) ? ", with the last solution's bound," : "") + " takes " + objective
                                + " from " + range(step.before()) + " to " + range(after) + " and earns "
                                + arithmetic(step) + " = " + amount(step.reward()))
                .orElse(" fails and earns " + amount(step.reward()));
        return narration.branchTo(step.node()) + effect + "; the path has " + amount(step.total()) + ".";
    }

    /**
     * A solution between a node and its right branch also tightens the objective; the trace cannot separate the two.
     */
    private boolean followsSolution(BranchReward step) {
        return !trace.incumbentAt(step.node())
                .equals(trace.incumbentAt(trace.tree().parent(step.node())));
    }

    /** Such as "BIVS agrees; RLA would pick 1". */
    public String agreement(Choice choice, Map<ValueSelection, SearchNode.Decided> rivals) {
        Map<String, List<String>> byVerdict = new LinkedHashMap<>();
        rivals.forEach((heuristic, rival) -> byVerdict
                .computeIfAbsent(
                        rival.refuted()
                                ? "would fail the node"
                                : rival.choice().value() == choice.value()
                                        ? "would too"
                                        : "would pick "
                                                + label(choice, rival.choice().value()),
                        any -> new ArrayList<>())
                .add(heuristic.title()));
        return byVerdict.entrySet().stream()
                .map(each -> String.join(" and ", each.getValue()) + " " + each.getKey())
                .collect(joining("; "));
    }

    private String label(Choice choice, int value) {
        return trace.graph().label(choice.variable(), value);
    }
}
