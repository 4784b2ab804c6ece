package dev.lookahead.trace.analysis;

import dev.lookahead.graph.GraphVariable;
import dev.lookahead.graph.IntList;
import dev.lookahead.settings.RestartPolicy;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.Restart;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** What restarts, nogoods and a limit on discrepancies did to a search, read from its trace. */
public final class RestartHistory {
    /** How many of a subtree's nodes are scanned for a cut-off branch, before it is assumed to have none. */
    private static final int MOST_SCANNED = 5000;

    private final Trace trace;
    private final boolean limitsDiscrepancies;
    private IntList roots = IntList.EMPTY;

    public RestartHistory(Trace trace) {
        this.trace = trace;
        limitsDiscrepancies = trace.header().settings().restarts() == RestartPolicy.LDS;
    }

    public boolean limitsDiscrepancies() {
        return limitsDiscrepancies;
    }

    /** The start of the tree that holds a node; empty above the trees, and in a search that never restarts. */
    public Optional<Restart> treeOf(int node) {
        return Optional.ofNullable(trace.restarts().floorEntry(node)).map(Map.Entry::getValue);
    }

    /** The start of the tree after a node's own. */
    public Optional<Restart> treeAfter(int node) {
        return Optional.ofNullable(trace.restarts().higherEntry(node)).map(Map.Entry::getValue);
    }

    /** A tree's number, counted from 1. */
    public int numberOf(Restart tree) {
        if (roots.isEmpty() || roots.at(roots.size() - 1) < tree.node()) {
            roots = IntList.from(trace.restarts().keySet());
        }
        return Collections.binarySearch(roots, tree.node()) + 1;
    }

    /** Whether the branch to a node goes against the heuristic, in a search that counts such branches. */
    public boolean isDiscrepancy(int node) {
        SearchTree tree = trace.tree();
        return limitsDiscrepancies && node > 0 && !tree.isLeftBranch(node) && canStray(tree.parent(node));
    }

    /** The number of discrepancies on the path to a node. */
    public int discrepancies(int node) {
        return limitsDiscrepancies
                ? (int) trace.tree()
                        .pathTo(node)
                        .ints()
                        .filter(this::isDiscrepancy)
                        .count()
                : 0;
    }

    /** Why a decision's right branch was given up; empty if it was taken, may yet be, or was not needed. */
    public Optional<Restart.Cause> cutOff(SearchTree tree, int node) {
        if (!hasOnlyLeftBranch(tree, node) || tree.end(node) == tree.size()) {
            return Optional.empty();
        }
        Optional<Restart.Cause> restart = interruption(tree.end(node));
        if (restart.isPresent()) {
            return restart.filter(any -> !skipsAlternatives(tree, node));
        }
        return Optional.of(Restart.Cause.DISCREPANCIES).filter(any -> limitsDiscrepancies && canStray(node));
    }

    /** Whether some branch at or beneath a node was given up, so that a subtree without a solution proves nothing. */
    public boolean hasCutOff(SearchTree tree, int node) {
        int end = tree.end(node);
        if (interruption(end).isPresent()) {
            for (int at = end - 1; at >= node; at = tree.parent(at)) {
                if (cutOff(tree, at).isPresent()) {
                    return true;
                }
            }
        }
        return limitsDiscrepancies
                && IntStream.range(node, Math.min(end, node + MOST_SCANNED))
                        .anyMatch(at -> cutOff(tree, at).isPresent());
    }

    /** The decisions whose left branches a nogood forbids together, top down; none if it excludes a solution. */
    public IntList nogood(int learntAt) {
        SearchTree tree = trace.tree();
        return tree.outcome(learntAt) != NodeOutcome.CHOICE
                ? IntList.EMPTY
                : IntList.from(tree.pathTo(learntAt)
                        .ints()
                        .filter(node -> tree.outcome(node) == NodeOutcome.CHOICE
                                && (node == learntAt || tree.contains(node + 1, learntAt))));
    }

    /** Where the nogood that a node failed in was learnt. */
    public static OptionalInt learntAt(SearchNode node) {
        return node instanceof SearchNode.Failed failed && failed.nogood() != Restart.NOTHING
                ? OptionalInt.of(failed.nogood())
                : OptionalInt.empty();
    }

    /** The cause of a restart at this node, if it interrupted the previous tree. */
    private Optional<Restart.Cause> interruption(int root) {
        return Optional.ofNullable(trace.restarts().get(root))
                .map(Restart::cause)
                .filter(cause -> cause == Restart.Cause.CUTOFF || cause == Restart.Cause.SOLUTION);
    }

    private static boolean hasOnlyLeftBranch(SearchTree tree, int node) {
        return tree.outcome(node) == NodeOutcome.CHOICE
                && node + 1 < tree.size()
                && tree.end(node + 1) == tree.end(node);
    }

    /** Other values for an auxiliary variable would only repeat a solution of a satisfaction problem. */
    private boolean skipsAlternatives(SearchTree tree, int node) {
        return trace.header().direction() == Direction.SATISFY
                && tree.solutionsBeneath(node) > 0
                && trace.graph()
                                .variable(trace.choice(node).orElseThrow().variable())
                                .role()
                        == GraphVariable.Role.AUXILIARY;
    }

    private boolean canStray(int node) {
        return trace.choice(node)
                .filter(choice -> choice.reason().countsAsDiscrepancy())
                .isPresent();
    }
}
