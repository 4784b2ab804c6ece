package dev.lookahead.visualizer.position;

import dev.lookahead.trace.SearchTree;
import java.util.OptionalInt;

/** A debugger's moves, such as step over and step into. Where there is nowhere to go, each returns the current position. */
public final class Moves {
    private Moves() {}

    /** The next step, look-ahead or node; after the last step comes the next look-ahead, and after the last look-ahead the next node. */
    public static Position over(Snapshot snapshot) {
        Position at = snapshot.position();
        if (at.isInStep() && at.step() + 1 < stepCount(snapshot)) {
            return at.atStep(at.fixpoint(), at.step() + 1);
        }
        if (at.isInStep() && (at.fixpoint() != Position.Fixpoint.OWN || !at.isInLookAhead())) {
            return at.whole();
        }
        if (at.isInLookAhead() && at.lookAhead() + 1 < snapshot.lookAheads().size()) {
            return new Position(at.node(), at.lookAhead() + 1);
        }
        return at.node() + 1 < snapshot.trace().size() ? Position.at(at.node() + 1) : at;
    }

    public static Position back(Snapshot snapshot) {
        Position at = snapshot.position();
        if (at.isInStep()) {
            return at.step() == 0 ? at.whole() : at.atStep(at.fixpoint(), at.step() - 1);
        }
        return at.isInLookAhead()
                ? new Position(at.node(), at.lookAhead() - 1)
                : Position.at(Math.max(0, at.node() - 1));
    }

    /** From a node into its look-aheads, and from one of those, or from a node that has none, into its fixpoint. */
    public static Position into(Snapshot snapshot) {
        Position at = snapshot.position();
        if (at.isInStep()) {
            return at;
        }
        if (!at.isInLookAhead() && !snapshot.lookAheads().isEmpty()) {
            return new Position(at.node(), 0);
        }
        return stepCount(snapshot) > 0 ? at.atStep(Position.Fixpoint.OWN, 0) : at;
    }

    /** Into the fixpoint of the branch that led to the node. */
    public static Position intoBranch(Snapshot snapshot) {
        boolean known = snapshot.recomputation()
                .filter(recomputation -> !recomputation.branch().steps().isEmpty())
                .isPresent();
        return known ? Position.at(snapshot.position().node()).atStep(Position.Fixpoint.OWN, 0) : snapshot.position();
    }

    public static Position out(Snapshot snapshot) {
        Position at = snapshot.position();
        return at.isInStep() ? at.whole() : Position.at(at.node());
    }

    /** Like {@link #over}, but through every look-ahead. */
    public static Position onward(Snapshot snapshot) {
        Position at = snapshot.position();
        return at.isInStep() || at.isInLookAhead() || snapshot.lookAheads().isEmpty() ? over(snapshot) : into(snapshot);
    }

    /** The reverse of {@link #onward}. */
    public static Position backward(Snapshot snapshot) {
        Position back = back(snapshot);
        return back.node() == snapshot.position().node()
                ? back
                : new Position(
                        back.node(),
                        snapshot.trace()
                                        .choice(back.node())
                                        .map(choice -> choice.lookAheads().size())
                                        .orElse(0)
                                - 1);
    }

    public static Position nextSolution(Snapshot snapshot) {
        SearchTree tree = snapshot.trace().tree();
        int rank = tree.solutionsBefore(snapshot.position().node() + 1);
        return rank < tree.solutionCount() ? Position.at(tree.solutionNode(rank)) : snapshot.position();
    }

    public static Position previousSolution(Snapshot snapshot) {
        SearchTree tree = snapshot.trace().tree();
        int rank = tree.solutionsBefore(snapshot.position().node());
        return rank > 0 ? Position.at(tree.solutionNode(rank - 1)) : snapshot.position();
    }

    /** From a nogood's failure or step, to the node where it was learnt. */
    public static Position toNogood(Snapshot snapshot) {
        OptionalInt learntAt = snapshot.nogood();
        return learntAt.isPresent() ? Position.at(learntAt.getAsInt()) : snapshot.position();
    }

    public static Position nextTree(Snapshot snapshot) {
        Integer root = snapshot.trace().restarts().higherKey(snapshot.position().node());
        return root == null ? snapshot.position() : Position.at(root);
    }

    public static Position previousTree(Snapshot snapshot) {
        Integer root = snapshot.trace().restarts().lowerKey(snapshot.position().node());
        return root == null ? snapshot.position() : Position.at(root);
    }

    private static int stepCount(Snapshot snapshot) {
        return snapshot.propagation()
                .map(propagation -> propagation.steps().size())
                .orElse(0);
    }
}
