package dev.lookahead.visualizer.scene;

import dev.lookahead.trace.SearchTree;
import java.util.OptionalInt;

/** The moves of a debugger, from one moment. Each gives the moment's own position where there is nowhere to go. */
public final class Moves {
    private Moves() {}

    /** The next step, look-ahead or node; after the last of its kind, the next of the kind above. */
    public static Position over(Moment moment) {
        Position at = moment.position();
        if (at.isInStep() && at.step() + 1 < stepCount(moment)) {
            return at.atStep(at.fixpoint(), at.step() + 1);
        }
        if (at.isInStep() && (at.fixpoint() != Position.Fixpoint.OWN || !at.isInLookAhead())) {
            return at.whole();
        }
        if (at.isInLookAhead() && at.lookAhead() + 1 < moment.lookAheads().size()) {
            return new Position(at.node(), at.lookAhead() + 1);
        }
        return at.node() + 1 < moment.trace().size() ? Position.at(at.node() + 1) : at;
    }

    public static Position back(Moment moment) {
        Position at = moment.position();
        if (at.isInStep()) {
            return at.step() == 0 ? at.whole() : at.atStep(at.fixpoint(), at.step() - 1);
        }
        return at.isInLookAhead()
                ? new Position(at.node(), at.lookAhead() - 1)
                : Position.at(Math.max(0, at.node() - 1));
    }

    /** From a node into its look-aheads, and from one of those, or from a node that has none, into its fixpoint. */
    public static Position into(Moment moment) {
        Position at = moment.position();
        if (at.isInStep()) {
            return at;
        }
        if (!at.isInLookAhead() && !moment.lookAheads().isEmpty()) {
            return new Position(at.node(), 0);
        }
        return stepCount(moment) > 0 ? at.atStep(Position.Fixpoint.OWN, 0) : at;
    }

    /** Into the fixpoint of the branch that led to the node. */
    public static Position intoBranch(Moment moment) {
        boolean known = moment.insight()
                .filter(insight -> !insight.branch().steps().isEmpty())
                .isPresent();
        return known ? Position.at(moment.position().node()).atStep(Position.Fixpoint.OWN, 0) : moment.position();
    }

    public static Position out(Moment moment) {
        Position at = moment.position();
        return at.isInStep() ? at.whole() : Position.at(at.node());
    }

    /** Like {@link #over}, but through every look-ahead. */
    public static Position onward(Moment moment) {
        Position at = moment.position();
        return at.isInStep() || at.isInLookAhead() || moment.lookAheads().isEmpty() ? over(moment) : into(moment);
    }

    /** The reverse of {@link #onward}. */
    public static Position backward(Moment moment) {
        Position back = back(moment);
        return back.node() == moment.position().node()
                ? back
                : new Position(
                        back.node(),
                        moment.trace()
                                        .choice(back.node())
                                        .map(choice -> choice.lookAheads().size())
                                        .orElse(0)
                                - 1);
    }

    public static Position nextSolution(Moment moment) {
        SearchTree tree = moment.trace().tree();
        int rank = tree.solutionsBefore(moment.position().node() + 1);
        return rank < tree.solutionCount() ? Position.at(tree.solutionNode(rank)) : moment.position();
    }

    public static Position previousSolution(Moment moment) {
        SearchTree tree = moment.trace().tree();
        int rank = tree.solutionsBefore(moment.position().node());
        return rank > 0 ? Position.at(tree.solutionNode(rank - 1)) : moment.position();
    }

    /** From a nogood's failure or step, to the node where it was learnt. */
    public static Position toNogood(Moment moment) {
        OptionalInt learntAt = moment.nogood();
        return learntAt.isPresent() ? Position.at(learntAt.getAsInt()) : moment.position();
    }

    public static Position nextTree(Moment moment) {
        Integer root = moment.trace().restarts().higherKey(moment.position().node());
        return root == null ? moment.position() : Position.at(root);
    }

    public static Position previousTree(Moment moment) {
        Integer root = moment.trace().restarts().lowerKey(moment.position().node());
        return root == null ? moment.position() : Position.at(root);
    }

    private static int stepCount(Moment moment) {
        return moment.propagation()
                .map(propagation -> propagation.steps().size())
                .orElse(0);
    }
}
