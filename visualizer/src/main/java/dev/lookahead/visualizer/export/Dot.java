package dev.lookahead.visualizer.export;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.trace.Outcome;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.analysis.Restarting;
import dev.lookahead.visualizer.scene.Moment;
import dev.lookahead.visualizer.words.Narration;
import java.io.PrintWriter;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The graph and the tree, for Graphviz. */
public final class Dot {
    private Dot() {}

    /** With the active set of the moment filled in. */
    public static void graph(Moment moment, PrintWriter out) {
        ConstraintGraph graph = moment.graph();
        out.println("graph model {");
        IntStream.range(0, graph.variables().size())
                .filter(v -> !graph.isInternal(v))
                .forEach(v -> out.println("  v" + v + " [label="
                        + quoted(graph.variable(v).name()) + (v == graph.objective() ? ", peripheries=2" : "") + "];"));
        for (int c = 0; c < graph.constraints().size(); c++) {
            GraphConstraint constraint = graph.constraint(c);
            out.println("  c" + c + " [shape=box, label=" + quoted(constraint.name()) + ", tooltip="
                    + quoted(constraint.text())
                    + (moment.isActive(c)
                            ? ", style=filled, fillcolor=lightblue"
                            : moment.isDropped(c) ? ", style=dashed" : "")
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
        Restarting restarting = new Restarting(trace);
        out.println("digraph search {\n  node [style=filled];");
        for (int node = 0; node < tree.size(); node++) {
            Outcome outcome = tree.outcome(node);
            out.println("  " + node
                    + (outcome == Outcome.SOLUTION
                            ? " [shape=diamond, fillcolor=palegreen];"
                            : outcome.isFailure()
                                    ? " [shape=box, fillcolor=lightpink];"
                                    : outcome == Outcome.RESTARTS
                                            ? " [fillcolor=lightgrey];"
                                            : outcome == Outcome.PROBED
                                                    ? " [fillcolor=paleturquoise];"
                                                    : " [fillcolor=lightblue];"));
            if (node > 0) {
                out.println("  " + tree.parent(node) + " -> " + node + " [label=" + quoted(narration.branchTo(node))
                        + (restarting.isDiscrepancy(node) ? ", color=deeppink, penwidth=2" : "") + "];");
            }
            if (restarting.cutOff(tree, node).isPresent()) {
                out.println("  cut" + node + " [shape=triangle, fillcolor=lightgrey, label=\"cut off\"];");
                out.println("  " + node + " -> cut" + node + " [style=dashed];");
            }
            OptionalInt learntAt = Restarting.learntAt(trace.node(node));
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
