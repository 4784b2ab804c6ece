package dev.lookahead.visualizer.export;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.analysis.RestartHistory;
import dev.lookahead.visualizer.narration.Narration;
import dev.lookahead.visualizer.position.Snapshot;
import java.io.PrintWriter;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The graph and the tree, for Graphviz. */
public final class Dot {
    private Dot() {}

    /** The constraint graph, with the position's active set filled in. */
    public static void graph(Snapshot snapshot, PrintWriter out) {
        ConstraintGraph graph = snapshot.graph();
        out.println("graph model {");
        IntStream.range(0, graph.variables().size())
                .filter(v -> !graph.isInternal(v))
                .forEach(v -> out.println("  v" + v + " [label="
                        + quoted(graph.variable(v).name()) + (v == graph.objective() ? ", peripheries=2" : "") + "];"));
        for (int c = 0; c < graph.constraints().size(); c++) {
            GraphConstraint constraint = graph.constraint(c);
            out.println("  c" + c + " [shape=box, label=" + quoted(constraint.name()) + ", tooltip="
                    + quoted(constraint.origin().span().isKnown() ? graph.constraintName(c) : constraint.text())
                    + (snapshot.isActive(c)
                            ? ", style=filled, fillcolor=lightblue"
                            : snapshot.isDropped(c) ? ", style=dashed" : "")
                    + "];");
            for (int variable : constraint.scope()) {
                if (!graph.isInternal(variable)) {
                    out.println("  v" + variable + " -- c" + c + ";");
                }
            }
        }
        out.println("}");
    }

    /** Every node, unfolded. */
    public static void tree(Trace trace, PrintWriter out) {
        SearchTree tree = trace.tree();
        Narration narration = new Narration(trace);
        RestartHistory restartHistory = new RestartHistory(trace);
        out.println("digraph search {\n  node [style=filled];");
        for (int node = 0; node < tree.size(); node++) {
            NodeOutcome outcome = tree.outcome(node);
            out.println("  " + node
                    + " ["
                    + switch (outcome) {
                        case SOLUTION -> "shape=diamond, fillcolor=palegreen";
                        case FAILED, REFUTED -> "shape=box, fillcolor=lightpink";
                        case RESTARTS -> "fillcolor=lightgrey";
                        case PROBED -> "fillcolor=paleturquoise";
                        case CHOICE, SKIPPED -> "fillcolor=lightblue";
                    }
                    + "];");
            if (node > 0) {
                out.println("  " + tree.parent(node) + " -> " + node + " [label=" + quoted(narration.branchTo(node))
                        + (restartHistory.isDiscrepancy(node) ? ", color=deeppink, penwidth=2" : "") + "];");
            }
            if (restartHistory.cutOff(tree, node).isPresent()) {
                out.println("  cut" + node + " [shape=triangle, fillcolor=lightgrey, label=\"cut off\"];");
                out.println("  " + node + " -> cut" + node + " [style=dashed];");
            }
            OptionalInt learntAt = RestartHistory.learntAt(trace.node(node));
            if (learntAt.isPresent()) {
                out.println("  " + node + " -> " + learntAt.getAsInt()
                        + " [label=\"nogood\", style=dotted, constraint=false];");
            }
        }
        out.println("}");
    }

    /** Graphviz reads entities even in a quoted label. */
    private static String quoted(String text) {
        return '"'
                + text.replaceAll("\\p{Cc}", " ")
                        .replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("&", "&amp;")
                + '"';
    }
}
