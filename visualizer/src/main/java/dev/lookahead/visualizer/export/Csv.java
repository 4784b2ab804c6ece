package dev.lookahead.visualizer.export;

import static java.util.stream.Collectors.joining;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.ValueNames;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.ScoredItem;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.VariableRanking;
import dev.lookahead.trace.analysis.RestartHistory;
import dev.lookahead.trace.inspection.Culprit;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.trace.inspection.RunAudit;
import dev.lookahead.visualizer.audit.AuditNarration;
import dev.lookahead.visualizer.narration.Narration;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Nodes, look-aheads and findings, for a spreadsheet. */
public final class Csv {
    private Csv() {}

    public static void lookAheads(Trace trace, PrintWriter out) {
        row(
                out,
                "node",
                "variable",
                "chosen",
                "value",
                "delta",
                "window_low",
                "window_high",
                "failed",
                "bound",
                "remaining");
        for (int node = 0, size = trace.size(); node < size; node++) {
            if (!(trace.node(node) instanceof SearchNode.Decided decided)) {
                continue;
            }
            Choice choice = decided.choice();
            for (LookAhead lookAhead : choice.lookAheads()) {
                LookAhead.OfWindow window = lookAhead instanceof LookAhead.OfWindow known ? known : null;
                row(
                        out,
                        node,
                        trace.graph().variable(choice.variable()).name(),
                        decided.outcome() == NodeOutcome.CHOICE ? value(trace, choice, choice.value()) : "",
                        lookAhead instanceof LookAhead.OfValue tried ? value(trace, choice, tried.value()) : "",
                        window == null ? "" : window.delta(),
                        window == null ? "" : window.low(),
                        window == null ? "" : window.high(),
                        lookAhead.failed(),
                        lookAhead.failed() || trace.header().direction() == Direction.SATISFY
                                ? ""
                                : lookAhead.bound().getAsInt(),
                        lookAhead.remaining().toString());
            }
        }
    }

    /** A row for each node, with why it branched as it did, and the restart that it belongs to. */
    public static void nodes(Trace trace, PrintWriter out) {
        SearchTree tree = trace.tree();
        Narration narration = new Narration(trace);
        RestartHistory restartHistory = new RestartHistory(trace);
        row(
                out,
                "node",
                "parent",
                "tree",
                "branch",
                "outcome",
                "variable",
                "reason",
                "score",
                "ties",
                "last_conflict",
                "discrepancy",
                "cut_off",
                "nogood");
        for (int node = 0; node < tree.size(); node++) {
            Optional<Choice> choice = trace.choice(node);
            VariableRanking ranking = choice.map(Choice::ranking).orElse(VariableRanking.NONE);
            int variable = choice.map(Choice::variable).orElse(ConstraintGraph.NONE);
            OptionalInt learntAt = RestartHistory.learntAt(trace.node(node));
            row(
                    out,
                    node,
                    node == 0 ? "" : tree.parent(node),
                    orBlank(restartHistory.treeOf(node).map(restartHistory::numberOf)),
                    narration.branchTo(node),
                    tree.outcome(node),
                    choice.isPresent() ? trace.graph().variable(variable).name() : "",
                    orBlank(choice.map(Choice::reason)),
                    orBlank(ranking.candidates().stream()
                            .filter(each -> each.item() == variable)
                            .findFirst()
                            .map(ScoredItem::score)),
                    ranking.candidates().isEmpty() ? "" : ranking.ties(),
                    ranking.lastConflict(),
                    restartHistory.isDiscrepancy(node),
                    orBlank(restartHistory.cutOff(tree, node)),
                    learntAt.isPresent() ? learntAt.getAsInt() : "");
        }
    }

    /** An enum's value by its name; any other as a number. */
    private static Object value(Trace trace, Choice choice, int value) {
        ValueNames names = trace.graph().variable(choice.variable()).valueNames();
        return names.has(value) ? names.of(value) : value;
    }

    private static Object orBlank(Optional<?> value) {
        return value.isPresent() ? value.get() : "";
    }

    /** The ranked findings; those that were not explained have no culprits. */
    public static void findings(Trace trace, RunAudit audit, PrintWriter out) {
        AuditNarration narration = new AuditNarration(trace);
        String separator = trace.graph().hasOrigins() ? "; " : " ";
        row(out, "node", "kind", "variable", "about", "cost", "amount", "culprits");
        for (Finding finding : audit.ranked()) {
            row(
                    out,
                    finding.node(),
                    finding.kind(),
                    trace.graph()
                            .variable(trace.choice(finding.node()).orElseThrow().variable())
                            .name(),
                    narration.subject(finding),
                    finding.cost().kind(),
                    finding.cost().amount(),
                    String.join(
                            separator,
                            trace.graph()
                                    .constraintNames(Culprit.constraints(
                                            audit.explained().getOrDefault(finding, List.of())))));
        }
    }

    /** Texts are quoted; anything else is written as it is. */
    public static void row(PrintWriter out, Object... cells) {
        out.print(Stream.of(cells).map(Csv::cell).collect(joining(",", "", "\r\n")));
    }

    /** A spreadsheet would run a text that starts like a formula, so that gets an apostrophe. */
    private static String cell(Object value) {
        if (!(value instanceof String text) || text.isEmpty()) {
            return value.toString();
        }
        return '"' + ("=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" : "") + text.replace("\"", "\"\"") + '"';
    }
}
