package dev.lookahead.trace.analysis;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;

/** A count for each constraint, out of a total: the branches that failed in it, or the decisions at which RF kept it. */
public record ConstraintHeat(Kind kind, IntList counts, int total) {
    /** What is counted. */
    public enum Kind {
        FAILURES,
        KEPT
    }

    public static ConstraintHeat of(Trace trace, Kind kind) {
        SearchTree tree = trace.tree();
        int[] counts = new int[trace.graph().constraints().size()];
        int[] uses = new int[trace.activeSetCount()];
        int total = 0;
        for (int id = 0; id < tree.size(); id++) {
            Interruption.check(id);
            SearchNode node = tree.outcome(id).isOpened() == (kind == Kind.KEPT) ? trace.node(id) : null;
            if (node instanceof SearchNode.Failed failed) {
                total++;
                if (failed.constraint() != ConstraintGraph.NONE) {
                    counts[failed.constraint()]++;
                }
            } else if (node instanceof SearchNode.Decided decided
                    && decided.choice().activeSet() != Choice.ALL_CONSTRAINTS) {
                total++;
                uses[decided.choice().activeSet()]++;
            }
        }
        for (int set = 0; set < uses.length; set++) {
            for (int constraint : trace.activeSet(set)) {
                counts[constraint] += uses[set];
            }
        }
        return new ConstraintHeat(kind, IntList.of(counts), total);
    }
}
