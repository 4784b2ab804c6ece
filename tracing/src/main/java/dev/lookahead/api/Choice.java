package dev.lookahead.api;

import java.util.Collection;
import java.util.List;

/**
 * The question put to a {@link ValueRule}: which value of this variable first? Its look-aheads are recorded, and leave
 * the model as it was. Objective values are the model's own, in either direction. Lookahead implements it, and later
 * releases may add methods.
 */
public interface Choice extends NodeState {
    /** The variable to branch on. It has at least two values. */
    ModelVariable variable();

    /** Its values, ascending, in a new array. */
    int[] values();

    /**
     * Looks ahead with the variable fixed to one of its values.
     *
     * @throws IllegalArgumentException if it is not in the domain
     */
    Outcome tryValue(int value);

    /**
     * Looks ahead with the objective confined to {@code low..high}. A window outside the objective's range fails at
     * once, and is not recorded.
     *
     * @throws IllegalStateException if the model has no objective
     */
    Outcome tryWindow(long low, long high);

    /** Tries the window of this width that starts at {@link #bound()} and extends towards worse values. */
    Outcome tryBest(long width);

    /**
     * The same choice, whose look-aheads run the restricted fixpoint: the constraints on the shortest paths from the
     * variable to the objective, as {@code --rf-keep} and {@code --rf-slack} widen them. With no path, they run none.
     */
    Choice restricted();

    /** The same choice, whose look-aheads run only these constraints. */
    Choice restrictedTo(Collection<ModelConstraint> activeSet);

    /** The constraints that this choice's look-aheads run: all of the model's, unless it is restricted. */
    List<ModelConstraint> constraints();

    /**
     * The objective's bound at this node, with what has been {@linkplain #reportBound reported}: the lower bound, or
     * the upper one when maximising. It is 0 without an objective.
     */
    long bound();

    /** The tightest bound that the look-aheads so far prove. It lies beyond the objective's range if none can hold. */
    long provedBound();

    /**
     * Says that no solution beneath this node is better than this. Both branches then start from that bound, and one
     * beyond the objective's range fails the node. It is refused, and the trace says so, unless {@link #provedBound()}
     * is as tight.
     *
     * @return whether it was accepted
     */
    boolean reportBound(long bound);

    /** Whether a reported bound has failed the node. What the rule returns is then ignored. */
    boolean isRefuted();

    /** Records a value's score, to be shown. One that is infinite or not a number is left out. */
    void score(int value, double score);

    /** Records a remark on a value, to be shown. It replaces an earlier one, and is cut at 200 characters. */
    void remark(int value, String text);

    /** Records a remark on the whole decision, in the same way. */
    void remark(String text);
}
