package dev.lookahead.trace;

import dev.lookahead.graph.IntList;

/** One node of the search tree. Nodes are numbered from 0 in the order of their visit, depth first. */
public sealed interface SearchNode {
    /** The parent of the root. */
    int NO_PARENT = -1;

    int parent();

    Outcome outcome();

    /** A node where a variable was picked; {@code low..high} is the objective there, or zeros without one. */
    record Decided(int parent, int low, int high, Choice choice, boolean refuted) implements SearchNode {
        @Override
        public Outcome outcome() {
            return refuted ? Outcome.REFUTED : Outcome.CHOICE;
        }
    }

    /** A branch that failed in a constraint; that is {@link ConstraintGraph#NONE} if Choco names none. */
    record Failed(int parent, int constraint) implements SearchNode {
        @Override
        public Outcome outcome() {
            return Outcome.FAILED;
        }
    }

    /** A solution, with a value for each of the modeller's variables and the search time at which it came. */
    record Solved(int parent, int objective, IntList values, int millis) implements SearchNode {
        @Override
        public Outcome outcome() {
            return Outcome.SOLUTION;
        }
    }

    /**
     * A node that another solver sent.
     *
     * @param children how many branches it said there would be
     * @param label the branch that led here, in that solver's words
     */
    record Foreign(int parent, Outcome outcome, int children, String label, String info) implements SearchNode {}
}
