package dev.lookahead.trace;

import dev.lookahead.graph.IntList;

/** One node of the search tree. Nodes are numbered from 0 in the order of their visit, depth first. */
public sealed interface SearchNode {
    /** The parent of the root. */
    int NO_PARENT = -1;

    int parent();

    NodeOutcome outcome();

    /** How many branches it has once it is fully searched. A {@link RestartRoot} may get more. */
    default int branchCount() {
        return outcome() == NodeOutcome.CHOICE ? 2 : outcome().branches() ? 1 : 0;
    }

    /** The branch that led here, in the solver's own words; empty where the parent's {@link Choice} says it. */
    default String label() {
        return "";
    }

    /** Whatever else the solver said about the node; usually empty. */
    default String info() {
        return "";
    }

    /** A node where a variable was picked; {@code low..high} is the objective there, or zeros without one. */
    record Decided(int parent, int low, int high, Choice choice, boolean refuted) implements SearchNode {
        @Override
        public NodeOutcome outcome() {
            return refuted ? NodeOutcome.REFUTED : choice.picksValue() ? NodeOutcome.CHOICE : NodeOutcome.PROBED;
        }
    }

    /** The node above the trees of a search that restarts. Choco counts it as a node. */
    record RestartRoot(int parent) implements SearchNode {
        @Override
        public NodeOutcome outcome() {
            return NodeOutcome.RESTARTS;
        }
    }

    /**
     * A branch that failed.
     *
     * @param constraint where; {@link ConstraintGraph#NONE} if Choco names none
     * @param nogood if it failed in a nogood, the node where that was learnt: a decision whose left branch was searched in
     *     an earlier tree, or a solution that was found there. Otherwise {@link Restart#NOTHING}.
     */
    record Failed(int parent, int constraint, int nogood) implements SearchNode {
        public Failed(int parent, int constraint) {
            this(parent, constraint, Restart.NOTHING);
        }

        @Override
        public NodeOutcome outcome() {
            return NodeOutcome.FAILED;
        }
    }

    /** A solution, with a value for each of the modeller's variables and the search time at which it came. */
    record Solved(int parent, int objective, IntList values, int millis) implements SearchNode {
        @Override
        public NodeOutcome outcome() {
            return NodeOutcome.SOLUTION;
        }
    }

    /**
     * A node that another solver sent.
     *
     * @param branchCount how many branches it said there would be
     * @param label the branch that led here, in that solver's words
     */
    record Foreign(int parent, NodeOutcome outcome, int branchCount, String label, String info) implements SearchNode {}
}
