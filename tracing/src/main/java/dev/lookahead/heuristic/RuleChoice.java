package dev.lookahead.heuristic;

import static java.util.Objects.requireNonNullElse;

import dev.lookahead.api.Choice;
import dev.lookahead.api.ModelConstraint;
import dev.lookahead.api.ModelVariable;
import dev.lookahead.api.Outcome;
import dev.lookahead.api.ValueRule;
import dev.lookahead.graph.IntList;
import dev.lookahead.rule.Checkpoints;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** The API's view of a {@link RuleDecision}, with one active set. It turns objective values into costs. */
final class RuleChoice implements Choice, Checkpoints.Question {
    /** Far outside any objective's range, and far from overflow. */
    private static final long FAR = 1L << 40;

    private final RuleDecision decision;
    private final @Nullable IntList activeSet;
    private final boolean mayFold;
    private final boolean obeysRestrictions;

    private RuleChoice(RuleDecision decision, @Nullable IntList activeSet, boolean mayFold, boolean obeysRestrictions) {
        this.decision = decision;
        this.activeSet = activeSet;
        this.mayFold = mayFold;
        this.obeysRestrictions = obeysRestrictions;
    }

    /** A built-in rule. Its look-aheads run whichever constraints the engine is running. */
    static ValueHeuristic heuristic(HeuristicContext context, ValueRule rule) {
        return x -> {
            RuleDecision decision = new RuleDecision(context, x);
            return decision.pick(rule.choose(new RuleChoice(decision, decision.givenActiveSet(), false, false)));
        };
    }

    /**
     * For a user's rule. Unless it is to be obeyed, each restriction that the rule asks for is replaced by the active set
     * that the engine was given, which is usually none.
     */
    static Choice of(RuleDecision decision, boolean obeysRestrictions) {
        return new RuleChoice(decision, null, false, obeysRestrictions);
    }

    @Override
    public ModelVariable variable() {
        return decision.model.variable(decision.index);
    }

    @Override
    public int[] values() {
        return variable().values();
    }

    @Override
    public Outcome tryValue(int value) {
        return decision.tryValue(value, activeSet, mayFold);
    }

    @Override
    public Outcome tryWindow(long low, long high) {
        return decision.tryWindow(
                cost(isMaximising() ? high : low), cost(isMaximising() ? low : high), activeSet, mayFold);
    }

    @Override
    public Outcome tryBest(long width) {
        decision.requireObjective();
        if (width < 1) {
            throw new IllegalArgumentException("a window's width must be at least 1, not " + width);
        }
        long from = decision.reportedCost();
        return decision.tryWindow(from, from + Math.min(width, FAR) - 1, activeSet, mayFold);
    }

    @Override
    public Choice restricted() {
        decision.requireOpen();
        return obeysRestrictions
                ? new RuleChoice(
                        decision,
                        requireNonNullElse(decision.model.activeSets().of(decision.index), IntList.EMPTY),
                        true,
                        true)
                : new RuleChoice(decision, decision.givenActiveSet(), false, false);
    }

    @Override
    public Choice restrictedTo(Collection<ModelConstraint> constraints) {
        decision.requireOpen();
        return obeysRestrictions
                ? new RuleChoice(decision, decision.model.activeSet(constraints), false, true)
                : restricted();
    }

    @Override
    public List<ModelConstraint> constraints() {
        return decision.model.constraints(activeSet);
    }

    @Override
    public long bound() {
        return hasObjective() ? decision.requireObjective().signed(decision.reportedCost()) : 0;
    }

    @Override
    public long provedBound() {
        return hasObjective() ? decision.requireObjective().signed(decision.provedCost()) : 0;
    }

    @Override
    public boolean reportBound(long bound) {
        return hasObjective() && decision.report(cost(bound));
    }

    @Override
    public boolean isRefuted() {
        return decision.isRefuted();
    }

    @Override
    public void score(int value, double score) {
        decision.score(value, score);
    }

    @Override
    public void remark(int value, String text) {
        decision.remark(value, String.valueOf(text));
    }

    @Override
    public void remark(String text) {
        decision.remark(String.valueOf(text));
    }

    @Override
    public List<ModelVariable> variables() {
        return decision.variables();
    }

    @Override
    public ModelVariable variable(String name) {
        return decision.variable(name);
    }

    @Override
    public boolean hasObjective() {
        return decision.hasObjective();
    }

    @Override
    public boolean isMaximising() {
        return decision.isMaximising();
    }

    @Override
    public ModelVariable objective() {
        return decision.objective();
    }

    @Override
    public Random random() {
        return decision.random();
    }

    @Override
    public void answeredAt(int line) {
        decision.answeredAt(line);
    }

    @Override
    public void lookingAheadAt(int line) {
        decision.lookingAheadAt(line);
    }

    private long cost(long value) {
        return decision.requireObjective().signed(Math.max(-FAR, Math.min(FAR, value)));
    }
}
