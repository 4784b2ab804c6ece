package dev.lookahead.api;

import java.util.List;

/** The question put to a {@link VariableRule}. Lookahead implements it, and later releases may add methods. */
public interface VariableChoice extends NodeState {
    /** The decision variables that are not yet fixed, in the model's order. There is at least one. */
    List<ModelVariable> candidates();

    /** Records a candidate's score, to be shown. The trace keeps those of the chosen one and its two closest rivals. */
    void score(ModelVariable candidate, double score);
}
