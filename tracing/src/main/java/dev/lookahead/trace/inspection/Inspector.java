package dev.lookahead.trace.inspection;

import dev.lookahead.graph.IntList;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.SearchNode;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Answers questions about one trace in a second model. It may be slow, and serves one thread at a time; interrupting
 * that thread ends a long answer with a {@link CancellationException}. Where an active set is null, all constraints run.
 * An empty answer means that the second model fails on the way to the node, as it may with random propagators.
 */
public interface Inspector {
    /** A recomputation's outcome, and its propagation steps. */
    record Recomputed<T>(T outcome, Propagation propagation) {}

    /** A node's branch or, for the root, the model's first propagation. The outcome says whether it matches the record. */
    Recomputed<Boolean> branch(int node);

    /** A look-ahead's restriction, imposed again at its node. */
    Optional<Recomputed<LookAhead>> repeat(int node, LookAhead lookAhead, @Nullable IntList activeSet);

    /** The decision that a look-ahead heuristic would make on a node's variable. RF finds its own active set. */
    Optional<SearchNode.Decided> decide(int node, ValueSelection heuristic, @Nullable IntList activeSet);

    /** What RF missed at a node, in the order of its look-aheads. */
    List<Finding> findings(int node);

    /** A minimal set of dropped constraints that undoes a finding, nearest first. */
    List<Culprit> culprits(Finding finding);

    /** Every step from the root down to a node that took values from a variable. */
    List<Removal> removals(int node, int variable);
}
