package dev.lookahead.visualizer.narration;

import dev.lookahead.settings.RunSettings;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.Restart;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.analysis.RestartHistory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Restarts, nogoods and discrepancies in words. */
public final class RestartNarration {
    private static final int MOST_LITERALS = 8;

    private final Trace trace;
    private final RestartHistory restartHistory;

    public RestartNarration(Trace trace) {
        this.trace = trace;
        restartHistory = new RestartHistory(trace);
    }

    /** Such as "tree 3". */
    public String name(Restart tree) {
        return "tree " + Phrases.number(restartHistory.numberOf(tree));
    }

    /** Such as "20 failures"; empty if the tree has no limit. */
    public String allowance(Restart tree) {
        if (restartHistory.limitsDiscrepancies()) {
            return discrepancies(tree.limit());
        }
        return tree.limit() == 0 ? "" : Phrases.count(tree.limit(), "failure");
    }

    public String ofRestartRoot() {
        RunSettings settings = trace.header().settings();
        return Phrases.count(trace.restarts().size(), "tree") + ". The search starts again "
                + switch (settings.restarts()) {
                    case NONE -> "after each solution, with a new target.";
                    case LUBY -> "after so many failures, by Luby's sequence, and keeps nogoods.";
                    case GEOMETRIC -> "after so many failures, more each time, and keeps nogoods.";
                    case LDS -> "with one more discrepancy each time.";
                };
    }

    public String ofTree(Restart tree) {
        String why =
                switch (tree.cause()) {
                    case FIRST -> " begins the search";
                    case CUTOFF -> " begins because the one before used up its failures";
                    case SOLUTION -> " begins because a solution gave the optimiser a new target";
                    case DISCREPANCIES -> " begins because the limit cut branches off the one before";
                };
        String allowance = allowance(tree);
        return Phrases.capitalised(name(tree))
                + why
                + (allowance.isEmpty() ? "." : "; it is allowed " + allowance + ".");
    }

    /** What a nogood forbids together: branches, or the values of a solution. */
    public List<String> literals(int learntAt) {
        if (trace.node(learntAt) instanceof SearchNode.Solved solved) {
            return IntStream.range(0, solved.values().size())
                    .mapToObj(v -> trace.graph().assignment(v, solved.values().at(v)))
                    .toList();
        }
        Narration narration = new Narration(trace);
        return restartHistory.nogood(learntAt).stream()
                .map(node -> narration.branch(trace.choice(node).orElseThrow(), true))
                .toList();
    }

    public String ofNogood(int learntAt) {
        List<String> literals = literals(learntAt);
        return "The nogood forbids " + Phrases.list(literals, MOST_LITERALS)
                + (literals.size() > 1 ? " together: " : ": ") + origin(learntAt);
    }

    /** Why a nogood holds. */
    public String origin(int learntAt) {
        String tree = restartHistory.treeOf(learntAt).map(this::name).orElse("an earlier tree");
        return trace.tree().outcome(learntAt) == NodeOutcome.SOLUTION
                ? tree + " found that solution at node " + learntAt + "."
                : tree + " searched all of that beneath node " + learntAt + ".";
    }

    /** Remarks on a node's restart, discrepancies and nogood, a sentence each. */
    public List<String> remarks(int node) {
        List<String> remarks = new ArrayList<>();
        RestartHistory.learntAt(trace.node(node)).ifPresent(learntAt -> remarks.add(ofNogood(learntAt)));
        Optional<Restart> tree = restartHistory.treeOf(node);
        tree.filter(start -> start.node() == node).map(this::ofTree).ifPresent(remarks::add);
        if (restartHistory.isDiscrepancy(node)) {
            remarks.add(
                    "The branch to here goes against the heuristic: discrepancy " + restartHistory.discrepancies(node)
                            + " of the " + tree.map(Restart::limit).orElse(0L) + " allowed.");
        }
        ofCutOff(node).ifPresent(remarks::add);
        restartHistory
                .treeAfter(node)
                .filter(next -> next.node() == node + 1 && next.cause() != Restart.Cause.FIRST)
                .ifPresent(next -> remarks.add("The search starts again after this node."));
        return remarks;
    }

    /** Why a decision's right branch was given up, if it was. */
    public Optional<String> ofCutOff(int node) {
        return restartHistory
                .cutOff(trace.tree(), node)
                .map(cause -> new Narration(trace).branch(trace.choice(node).orElseThrow(), false)
                        + (cause == Restart.Cause.DISCREPANCIES
                                ? " is cut off: it would be one discrepancy too many."
                                : " is cut off by the restart; it has not failed."));
    }

    private static String discrepancies(long count) {
        return Phrases.number(count) + (count == 1 ? " discrepancy" : " discrepancies");
    }
}
