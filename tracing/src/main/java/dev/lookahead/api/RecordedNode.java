package dev.lookahead.api;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.explanation.DecisionText;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A node of the search tree. It is only a number into the trace, which each method reads. Two are equal if they are the
 * same node of the same {@link Recording}. Another solver's nodes have only their place, kind and branch.
 */
public final class RecordedNode {
    private final Trace trace;
    private final int number;

    /** What became of a node. Later releases may add constants. */
    public enum Kind {
        /** A decision was made. */
        CHOICE,
        /** Its branch failed in propagation. */
        FAILED,
        /** It propagated, but its look-aheads then proved that no solution lies beneath. */
        REFUTED,
        /** Every variable has a value. */
        SOLUTION,
        /** Another solver jumped back over it. */
        SKIPPED,
        /** It stands above the trees of a search that restarts. */
        RESTARTS,
        /** Singleton arc consistency tested a variable's values. Its one child lacks those that failed. */
        PROBED
    }

    RecordedNode(Trace trace, int number) {
        this.trace = trace;
        this.number = number;
    }

    /** Its index in {@link Recording#tree()}, which the window and {@code --node} use too. */
    public int number() {
        return number;
    }

    /** What became of it. */
    public Kind kind() {
        return switch (trace.tree().outcome(number)) {
            case CHOICE -> Kind.CHOICE;
            case FAILED -> Kind.FAILED;
            case REFUTED -> Kind.REFUTED;
            case SOLUTION -> Kind.SOLUTION;
            case SKIPPED -> Kind.SKIPPED;
            case RESTARTS -> Kind.RESTARTS;
            case PROBED -> Kind.PROBED;
        };
    }

    /** The node above it; empty for the root. */
    public Optional<RecordedNode> parent() {
        int parent = trace.tree().parent(number);
        return parent == SearchNode.NO_PARENT ? Optional.empty() : Optional.of(new RecordedNode(trace, parent));
    }

    /** The children that were visited, in that order. A decision's first child takes its value. */
    public List<RecordedNode> children() {
        IntList children = trace.tree().children(number);
        return new LazyList<>(children.size(), i -> new RecordedNode(trace, children.at(i)));
    }

    /** This node and all beneath it, in the order of their visit. Like {@link Recording#tree()}, it is a view. */
    public List<RecordedNode> subtree() {
        return new LazyList<>(trace.tree().subtreeSize(number), i -> new RecordedNode(trace, number + i));
    }

    /** How many nodes are above it. */
    public int depth() {
        return trace.tree().depth(number);
    }

    /** The branch that leads here, for people: {@code x = 2}, {@code x ≠ 2}, {@code x ≤ 2}. Empty if no decision does. */
    public String branch() {
        SearchTree tree = trace.tree();
        int parent = tree.parent(number);
        if (!trace.header().hasModel()
                || parent == SearchNode.NO_PARENT
                || tree.outcome(parent) != NodeOutcome.CHOICE) {
            return trace.node(number).label();
        }
        return new DecisionText(trace).branch(trace.choice(parent).orElseThrow(), tree.isLeftBranch(number));
    }

    /** The variable that was picked here, as {@link Recording#assignment()} names it; empty if none was. */
    public Optional<String> variable() {
        return trace.choice(number)
                .map(choice -> trace.graph().variable(choice.variable()).id());
    }

    /** That variable's values at this node, ascending; none if no variable was picked. */
    public IntStream domain() {
        return trace.choice(number).map(choice -> choice.domain().values()).orElseGet(IntStream::empty);
    }

    /** The value that was chosen; empty unless this is a {@link Kind#CHOICE}. */
    public OptionalInt value() {
        return trace.node(number) instanceof SearchNode.Decided decided && decided.outcome() == NodeOutcome.CHOICE
                ? OptionalInt.of(decided.choice().value())
                : OptionalInt.empty();
    }

    /**
     * The objective's bound before the look-aheads: the lower one, or the upper one when maximising. At a solution it is
     * the objective. Empty without an objective, or where no variable was picked.
     */
    public OptionalInt bound() {
        if (!trace.header().hasObjective()) {
            return OptionalInt.empty();
        }
        SearchNode node = trace.node(number);
        if (node instanceof SearchNode.Decided decided) {
            return OptionalInt.of(trace.header().direction().bound(decided.low(), decided.high()));
        }
        return node instanceof SearchNode.Solved solved ? OptionalInt.of(solved.objective()) : OptionalInt.empty();
    }

    /** The look-aheads that were made here, in that order. */
    public List<RecordedLookAhead> lookAheads() {
        return trace.choice(number).map(this::lookAheadsOf).orElse(List.of());
    }

    /** The constraint in which its branch failed; empty if it did not, or no constraint of the model is to blame. */
    public Optional<RecordedConstraint> failedIn() {
        return trace.node(number) instanceof SearchNode.Failed failed && failed.constraint() != ConstraintGraph.NONE
                ? Optional.of(new RecordedConstraint(trace, failed.constraint()))
                : Optional.empty();
    }

    /** The solution at this node, as {@link Recording#assignment()} gives the last; empty at any other node. */
    public Map<String, Integer> assignment() {
        return trace.node(number) instanceof SearchNode.Solved solved
                ? Recording.byName(trace, solved.values())
                : Map.of();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RecordedNode that && trace.equals(that.trace) && number == that.number;
    }

    @Override
    public int hashCode() {
        return number;
    }

    @Override
    public String toString() {
        return "node " + number;
    }

    private List<RecordedLookAhead> lookAheadsOf(Choice choice) {
        return new LazyList<>(
                choice.lookAheads().size(),
                i -> new RecordedLookAhead(
                        trace, choice.lookAheads().get(i), () -> trace.activeConstraints(choice, i)));
    }
}
