package dev.lookahead.api;

import java.util.List;
import java.util.Random;

/**
 * The model at the node where a rule is asked. Use it only during that call, and on that thread. Lookahead implements
 * it, and later releases may add methods.
 */
public interface NodeState {
    /** The variables that the modeller declared, fixed or not, in their order. */
    List<ModelVariable> variables();

    /**
     * A variable by its name, such as {@code cook[2]}.
     *
     * @throws IllegalArgumentException if there is none
     */
    ModelVariable variable(String name);

    /** False for a satisfaction problem. */
    boolean hasObjective();

    /** Whether a larger objective is better. */
    boolean isMaximising();

    /**
     * The objective. Its domain holds only what beats the best solution so far.
     *
     * @throws IllegalStateException if the model has none
     */
    ModelVariable objective();

    /** Random numbers that follow from the run's seed and this node, so that the decision can be repeated. */
    Random random();
}
