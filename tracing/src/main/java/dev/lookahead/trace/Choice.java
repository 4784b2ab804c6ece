package dev.lookahead.trace;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The decision at a node, and how it was reached.
 *
 * @param domain the variable's values at the node
 *
 * @param activeSet the id of the constraints that the look-aheads ran, or {@link #ALL_CONSTRAINTS}. If a user's
 *     rule mixed several sets, the first restricted one; see {@link #activeSetOf}.
 * @param boundAfter the objective's bound on both branches; RLA may have tightened it
 * @param scores each value's score, from a heuristic that goes by scores rather than by look-aheads
 * @param account the counts behind a {@link Reason#FALLBACK}; null for any other reason
 */
public record Choice(
        int variable,
        Domain domain,
        int value,
        Split split,
        Reason reason,
        int activeSet,
        List<LookAhead> lookAheads,
        int boundAfter,
        VariableRanking ranking,
        List<ScoredItem> scores,
        RuleNotes notes,
        @Nullable LookAheadAccount account) {
    public static final int ALL_CONSTRAINTS = -1;

    /** A decision without notes. */
    public Choice(
            int variable,
            Domain domain,
            int value,
            Split split,
            Reason reason,
            int activeSet,
            List<LookAhead> lookAheads,
            int boundAfter,
            VariableRanking ranking,
            List<ScoredItem> scores) {
        this(
                variable,
                domain,
                value,
                split,
                reason,
                activeSet,
                lookAheads,
                boundAfter,
                ranking,
                scores,
                RuleNotes.NONE,
                null);
    }

    public boolean mixesActiveSets() {
        return !notes.activeSets().isEmpty();
    }

    /** The id of one look-ahead's active set, or {@link #ALL_CONSTRAINTS}. */
    public int activeSetOf(int lookAhead) {
        return mixesActiveSets() ? notes.activeSets().at(lookAhead) : activeSet;
    }

    public Optional<Float> scoreOf(int someValue) {
        return scores.stream()
                .filter(each -> each.item() == someValue)
                .findFirst()
                .map(ScoredItem::score);
    }

    public Optional<String> remarkOn(int someValue) {
        return notes.remarks().stream()
                .filter(each -> each.value().equals(OptionalInt.of(someValue)))
                .findFirst()
                .map(Remark::text);
    }

    /** False if it only removes its {@link #failedValues}: then it has one child, and {@link #value} means nothing. */
    public boolean picksValue() {
        return reason != Reason.SAC;
    }

    /** The same decision with another left branch. */
    public Choice taking(Split otherSplit, int otherValue) {
        return new Choice(
                variable,
                domain,
                otherValue,
                otherSplit,
                reason,
                activeSet,
                lookAheads,
                boundAfter,
                ranking,
                scores,
                notes,
                account);
    }

    /** The index of the look-ahead that settled the value: the first on that value, or else the last that left it, or
     * else the last; -1 if there is none. */
    public int decisiveLookAhead() {
        return IntStream.range(0, lookAheads.size())
                .filter(i -> lookAheads.get(i) instanceof LookAhead.OfValue tried && tried.value() == value)
                .findFirst()
                .orElseGet(() -> IntStream.range(0, lookAheads.size())
                        .filter(i -> lookAheads.get(i).remaining().contains(value))
                        .max()
                        .orElse(lookAheads.size() - 1));
    }

    /** The chosen value's score; 0 if it has none. */
    public float chosenScore() {
        return scoreOf(value).orElse(0f);
    }

    /** Whether no value scored less than the chosen one, as under a heuristic that prefers low scores. */
    public boolean hasLowestScore() {
        float chosen = chosenScore();
        return scores.stream().allMatch(each -> each.score() >= chosen);
    }

    /** The values whose look-ahead failed. */
    public int[] failedValues() {
        return lookAheads.stream()
                .filter(LookAhead::failed)
                .flatMapToInt(each ->
                        each instanceof LookAhead.OfValue tried ? IntStream.of(tried.value()) : IntStream.empty())
                .toArray();
    }

    /** Why this value was taken. */
    public enum Reason {
        /** The run's value heuristic picked it. */
        HEURISTIC,
        /** The smallest value, since there is no objective to look ahead at. */
        NO_OBJECTIVE,
        /** The smallest value, since no path leads to the objective and RF has nothing to run. */
        NO_PATH,
        /** The decision variables are fixed, and this one takes its smallest value; the objective, its best. */
        COMPLETION,
        /** The user picked it. */
        BY_HAND,
        /** Phase saving: it is the variable's value in the last solution. */
        PHASE_SAVING,
        /** The increasing or dichotomic optimiser: it is a target for the objective. */
        OPTIMIZER,
        /** Singleton arc consistency tested every value. None is picked; the smallest is recorded. */
        SAC,
        /** Look-aheads had cost more than they were allowed, so it is the annotation's value or else the smallest. */
        FALLBACK,
        /** There is no solution yet, and this tree falls back to the model's own search. */
        NO_SOLUTION,
        /** It is the value that the variable was given to start from. */
        WARM_START;

        /** Whether {@code --fallback} took the decision from the value heuristic. */
        public boolean isFallback() {
            return this == FALLBACK || this == NO_SOLUTION;
        }

        /** Whether the right branch of such a decision is a discrepancy. */
        public boolean countsAsDiscrepancy() {
            return this != COMPLETION && this != OPTIMIZER && this != SAC;
        }
    }
}
