package dev.lookahead.trace.inspection;

import dev.lookahead.graph.IntList;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.SearchNode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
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

    /** A node's decision again, with all constraints; empty if RF did not make it. */
    Optional<NodeAudit> audit(int node);

    /** What RF missed at a node, in the order of its look-aheads. */
    default List<Finding> findings(int node) {
        return audit(node).map(NodeAudit::findings).orElse(List.of());
    }

    /** A minimal set of dropped constraints, nearest first, that undoes a finding. It has nogoods only if it must. */
    List<Culprit> culprits(Finding finding);

    /** The fixpoint of a finding's look-ahead, with these culprits added to RF's active set. */
    Optional<Propagation> withCulprits(Finding finding, List<Culprit> culprits);

    /** What a finding's decision cost. Without a budget of nodes, it takes one that is quick on this model. */
    Optional<Regret> regret(Finding finding, OptionalLong budget);

    /** Records the two searches of {@link #regret}, for a finding whose decision took another value. */
    Optional<Subtrees> subtrees(Finding finding, long budget);

    /** Every step from the root down to a node that took values from a variable. */
    List<Removal> removals(int node, int variable);
}
