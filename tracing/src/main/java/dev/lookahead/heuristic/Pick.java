package dev.lookahead.heuristic;

import dev.lookahead.fixpoint.ChocoDomains;
import dev.lookahead.fixpoint.Literal;
import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.fixpoint.Objective;
import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.LookAheadAccount;
import dev.lookahead.trace.RuleNotes;
import dev.lookahead.trace.ScoredItem;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.Split;
import dev.lookahead.trace.VariableRanking;
import java.util.List;
import java.util.function.ToIntFunction;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * A heuristic's answer.
 *
 * @param provenCost no solution beneath this node costs less; {@link #NO_PROOF}, or {@link #NO_SOLUTION}
 * @param activeSet the constraints that its look-aheads were restricted to, or null
 * @param scores what it thought of each value, if it goes by scores
 * @param activeSets each look-ahead's constraints, if they differ; {@code activeSet} is then the first that is not null
 * @param account the counts behind a fallback, or null
 */
public record Pick(
        int value,
        Split split,
        long provenCost,
        Choice.Reason reason,
        @Nullable IntList activeSet,
        List<ScoredItem> scores,
        List<@Nullable IntList> activeSets,
        RuleNotes notes,
        @Nullable LookAheadAccount account) {
    public static final long NO_PROOF = Long.MIN_VALUE;
    public static final long NO_SOLUTION = Long.MAX_VALUE;

    public static Pick of(int value) {
        return because(Choice.Reason.HEURISTIC, value);
    }

    public static Pick because(Choice.Reason reason, int value) {
        return new Pick(value, Split.VALUE, NO_PROOF, reason, null, List.of(), List.of(), RuleNotes.NONE, null);
    }

    public static Pick scored(int value, List<ScoredItem> scores) {
        return new Pick(
                value, Split.VALUE, NO_PROOF, Choice.Reason.HEURISTIC, null, scores, List.of(), RuleNotes.NONE, null);
    }

    public Pick as(Split other) {
        return new Pick(value, other, provenCost, reason, activeSet, scores, activeSets, notes, account);
    }

    public Pick as(Choice.Reason other) {
        return new Pick(value, split, provenCost, other, activeSet, scores, activeSets, notes, account);
    }

    Pick restrictedTo(IntList constraints) {
        return new Pick(value, split, provenCost, reason, constraints, scores, activeSets, notes, account);
    }

    Pick fallingBack(LookAheadAccount why) {
        return new Pick(value, split, provenCost, Choice.Reason.FALLBACK, activeSet, scores, activeSets, notes, why);
    }

    public boolean refutes() {
        return provenCost == NO_SOLUTION;
    }

    /** The left branch. It is {@code ≤} where the variable could not lose this value on the right. */
    public Literal on(IntVar x) {
        boolean inside = split == Split.VALUE && value != x.getLB() && value != x.getUB() && ChocoDomains.isInterval(x);
        return new Literal(x, inside ? Split.AT_MOST : split, value);
    }

    /** The node that this pick makes, in the model's present state. {@code ids} numbers the active sets. */
    public SearchNode.Decided toNode(
            int parent,
            ModelGraph modelGraph,
            IntVar x,
            ToIntFunction<IntList> ids,
            List<LookAhead> lookAheads,
            VariableRanking ranking) {
        int low = 0;
        int high = 0;
        int boundAfter = 0;
        if (modelGraph.graph().objective() != ConstraintGraph.NONE) {
            Objective objective = new Objective(modelGraph.model());
            low = objective.variable().getLB();
            high = objective.variable().getUB();
            boundAfter =
                    objective.value(Math.max(objective.lowestCost(), refutes() ? objective.highestCost() : provenCost));
        }
        Choice choice = new Choice(
                modelGraph.indexOf(x),
                ChocoDomains.of(x),
                value,
                on(x).split(),
                reason,
                idOf(activeSet, ids),
                lookAheads,
                boundAfter,
                ranking,
                scores,
                activeSets.isEmpty()
                        ? notes
                        : notes.withActiveSets(IntList.from(activeSets.stream().mapToInt(each -> idOf(each, ids)))),
                account);
        return new SearchNode.Decided(parent, low, high, choice, refutes());
    }

    private static int idOf(@Nullable IntList constraints, ToIntFunction<IntList> ids) {
        return constraints == null ? Choice.ALL_CONSTRAINTS : ids.applyAsInt(constraints);
    }
}
