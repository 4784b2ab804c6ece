package dev.lookahead.visualizer.export;

import static java.util.stream.Collectors.joining;

import dev.lookahead.trace.Choice;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Culprit;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.trace.inspection.RunAudit;
import dev.lookahead.visualizer.words.AuditNarration;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;

/** Look-aheads and findings, for a spreadsheet. */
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
                        decided.refuted() ? "" : choice.value(),
                        lookAhead instanceof LookAhead.OfValue tried ? tried.value() : "",
                        window == null ? "" : window.delta(),
                        window == null ? "" : window.low(),
                        window == null ? "" : window.high(),
                        lookAhead.failed(),
                        lookAhead.failed() ? "" : lookAhead.bound().getAsInt(),
                        lookAhead.remaining().toString());
            }
        }
    }

    /** The ranked findings; those that were not explained have no culprits. */
    public static void findings(Trace trace, RunAudit audit, PrintWriter out) {
        AuditNarration narration = new AuditNarration(trace);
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
                            " ",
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
